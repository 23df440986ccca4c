package dev.hueproof.processor.imports.json;

import static com.google.common.truth.Truth.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that one token can have. */
class JsonValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {a: {$value: '#fff', $extensions: {mode: {light: '#fff', dark: '#111'}}}} | a=#ffffff/#111111
      {a: {$value: '#fff', $extensions: {'com.acme': {modes: {'Dark Mode': '#111'}}}}} | a=#ffffff/#111111
      {a: {$value: '#fff', alpha: 0.2, $extensions: {'org.primer.overrides': {dark: '#111'}}}} | a=#ffffff33/#11111133
      {a: {$value: '#fff', alpha: 0.2, $extensions: {'org.primer.overrides': {dark: {$value: '#111', alpha: null}}}}} | a=#ffffff33/#111111
      {a: {value: '#fff', darkValue: '{b}'}, b: {value: {light: '#222', dark: '#333'}}} | a=#ffffff/#333333; b=#222222/#333333
      {a: {$value: {value: 1, unit: 'px'}, $extensions: {mode: {dark: {value: 2, unit: 'px'}}}}} | a=1px/2px
      {a: {$value: {colorSpace: 'srgb', components: [0, 0, 0]}, $extensions: {mode: {dark: {colorSpace: 'srgb', components: [1, 0, 0]}}}}, n: {$value: {$ref: '#/a/$value/components/0'}}} | a=#000000/#ff0000; n=0/1
      {a: {sets: {light: {value: 'rgb(1, 2, 3)'}, dark: {value: '#fff'}}}, b: {value: '{a}'}} | a=#010203/#ffffff; b=#010203/#ffffff
      {a: {sets: {light: {ref: '{x}', sets: {light: {value: '#111'}, dark: {value: '#222'}}}, dark: {value: '#333'}}}} | a=#111111/#333333
      {icon: {sets: {small: {value: '1px'}}}} | icon-sets-small=1px
      {a: {$value: {r: 20, g: 90, b: 200, a: 0.5}}, b: {$type: 'color', $value: {h: 200, s: 50, l: 40}}} | a=#145ac880; b=#337799
      {a: {r: 1, g: 0.4, b: 0}, b: {$value: {red: 1, green: 1, blue: 1}}, c: {$value: {h: 0, s: 1, l: 0.5}}} | a=#ff6600; b=#ffffff; c=#ff0000
      {a: {$value: {r: 1, g: 1, b: 1}}, b: {$value: {r: 255, g: 0, b: 0}}} | a=#010101; b=#ff0000
      {$type: 'color', o: {$type: 'number', $value: 0.5}, x: {$value: '#123456'}, c: {$value: {components: '{x}', alpha: '{o}'}}, d: {$value: {hex: '#123456', alpha: '{o}'}}} | c=#12345680; d=#12345680; o=0.5; x=#123456
      {g: {value: 1.5, type: 'dimension', unit: 'rem'}, w: {value: 0.3, type: 'duration', unit: 's'}, l: {value: 120, type: 'number', unit: 'percent'}, n: {value: 2, type: 'number', unit: 'pixel'}} | g=1.5rem; l=1.2; n=2; w=300ms
      {f: {$type: 'color', $value: '#eee', hover: {$value: '#ddd'}}, n: {value: '#a00', on: {soft: {value: '#fdd'}}}, l: {$default: {$value: '#123'}}} | f=#eeeeee; f-hover=#dddddd; l-default=#112233; n=#aa0000; n-on-soft=#ffdddd
      {a: {value: '#111', original: {value: '{b}'}, key: '{a}', attributes: {hex: '#111111'}}} | a=#111111
      {code: {comment: '#111', type: '#222', string: '#333'}} | code-comment=#111111; code-string=#333333; code-type=#222222
      {u: {value: '4', type: 'spacing'}, k: {value: '2', type: 'dimension'}, a: {value: '{u} * {k}', type: 'spacing'}, b: {value: '{u} + 2', type: 'spacing'}, d: {value: '{u}px', type: 'spacing'}, e: {value: '{u}*2+1', type: 'spacing'}} | a=8px; b=6px; d=4px; e=9px; k=2px; u=4px
      {c: {value: 'roundTo(30px / 4, 0)', type: 'spacing'}, p: {value: 'max(1rem, 1.5^2)', type: 'spacing'}} | c=8px; p=2.25rem
      {i: {value: '#0a141e'}, o: {value: '0.25', type: 'opacity'}, a: {value: 'rgba({i}, {o})', type: 'color'}, e: {value: 'rgba($i, 0.5)', type: 'color'}} | a=#0a141e40; e=#0a141e80; i=#0a141e; o=0.25
      {h: {value: '100', type: 'number'}, c: {value: 'hsl({h} * 2, 50%, 40%)', type: 'color'}} | c=#337799; h=100
      {o: {value: 0.25}, b: {value: '#0a141e', $extensions: {'studio.tokens': {modify: {type: 'alpha', value: '{o}', space: 'srgb'}}}}} | b=#0a141e40; o=0.25
      {i: {value: '#0a141e', darkValue: '#fff'}, d: {value: '{i}', $extensions: {'studio.tokens': {modify: {type: 'mix', value: '0.2', color: '#fff', space: 'srgb'}}}}} | d=#3b434b/#ffffff; i=#0a141e/#ffffff
      {a: {$value: '#1113'}, b: {$value: '{a}', alpha: 1, type: {$value: '#222'}}} | a=#11111133; b=#11111133; b-type=#222222
      {a: {$value: '#f00'}, b: {$value: 'color-mix(in srgb, {a} 20%, blue)'}, c: {$value: 'rgb(from {a} g r b)'}} | a=#ff0000; b=#3300cc; c=#00ff00
      {'--a': {$value: '#111'}, '--b': {$value: 'var(--a)'}} | a=#111111; b=#111111
      {s: {value: [{radius: 8, offset: {x: 1, y: 2}, color: '#000', opacity: 0.2}]}} | s=1px 2px 8px 0px #00000033
      {n: {value: 20}, t: {type: 'typography', value: {fontFamily: 'Inter', fontSize: '{n}', textCase: 'none', paragraphSpacing: 0}}} | n=20; t=400 20px/1.2 "Inter"
      """)
  void readsWithoutAWarning(String json, String tokens) {
    Imported imported = Imported.of(json);
    assertThat(imported.warning()).isEmpty();
    assertThat(imported.tokens()).isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {ui: {edge: '#111', edge: '#222'}} | ui-edge=#222222 | t.json:1: "ui.edge" is there twice, and the last one is taken
      {a: {$value: '#111', $extensions: {mode: {sepia: '#222'}}}} | a=#111111 | a: no mode of the theme takes its value for sepia
      {a: {$value: '#111', $extensions: {mode: {light: '#222', dark: '#333'}}}} | a=#222222/#333333 | takes its value for default
      {a: {value: {dark: '#111'}}} | `` | a: it has no value in mode light
      {a: {sets: {desktop: {value: '1px'}, mobile: {value: '2px'}}}} | a=1px | contexts = "scale=desktop"
      {a: {$value: '#111', $extensions: {'com.acme': {night: '#222'}}}} | a=#111111 | a: its $extensions.com.acme.night is left out
      {g: {$extensions: {'com.acme': {a: '#222'}}, a: {$value: '#111'}}} | g-a=#111111 | g: its $extensions.com.acme is left out
      {a: {value: '#111', hover: '#222'}} | a=#111111 | a: its hover is left out
      {a: {$value: '#111', mix: {color: '#fff', weight: 0.2}}} | `` | a: its mix is not applied
      {a: {$value: '#111', $extensions: {'com.acme': {modify: {type: 'darken'}}}}} | `` | its $extensions.com.acme.modify is not applied
      {a: {$value: '#111', $extensions: {'studio.tokens': {modify: {type: 'darken', value: 1, space: 'cmyk'}}}}} | `` | its modifier's space is "cmyk"
      {a: {$type: 'dimension', $value: '1px', alpha: 0.5}} | a=1px | a: its alpha is left out
      {a: {type: 'dimension', value: '1px', unit: 'rem'}} | a=1px | a: its unit is left out
      {a: {$value: {colorSpace: 'srgb', components: [255, 0, 0]}}} | `` | run from 0 to 1
      {a: {$value: {r: 9, g: 9, b: 9, a: 128}}} | `` | its opacity is 128
      {a: {$type: 'strokeStyle', $value: {dashArray: ['1px'], lineCap: 'round'}}} | a=dashed | its dashArray, lineCap are left out
      {t: {type: 'typography', value: {fontFamily: 'Inter', fontSize: 9, textCase: 'uppercase'}}} | t=400 9px/1.2 "Inter" | t: its textCase is left out
      {w: {type: 'fontWeights', value: 'Bold Italic'}, t: {type: 'typography', value: {fontFamily: 'Inter', fontSize: 9, fontWeight: '{w}'}}} | t=italic 700 9px/1.2 "Inter"; w=700 | w: its slant is left out
      {a: {type: 'color', value: 'hsl({b}, 1%, 1%)'}, b: {value: '{a} + 1'}} | `` | cycle
      {} | `` | t.json gives the theme no tokens
      """)
  void saysWhatItLeavesOut(String json, String tokens, String warning) {
    Imported imported = Imported.of(json);
    assertThat(imported.tokens()).isEqualTo(tokens);
    assertThat(imported.warning()).contains(warning);
  }

  @Test
  void aSumSeesTheTokensOfOtherFiles() {
    Map<String, String> files =
        Map.of(
            "a.json",
            "{u: {value: 1}, x: {type: 'spacing', value: '{u}rem'}}",
            "b.json",
            "{u: {value: 3}}");
    assertThat(
            Imported.of(Imported.request(files, "a.json"), Imported.request(files, "b.json"))
                .tokens())
        .isEqualTo("u=3; x=3rem");
  }

  @Test
  void textThatDoublesAtEveryReferenceIsSkipped() {
    StringBuilder json = new StringBuilder("{t0: {value: 'ab'}");
    for (int i = 1; i < 60; i++) {
      json.append(", t%d: {value: '{t%d}{t%<d}'}".formatted(i, i - 1));
    }
    assertThat(Imported.of(json + "}").warning()).contains("imported 0 tokens and skipped 60");
  }
}
