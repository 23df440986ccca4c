package dev.hueproof.processor.read;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the HTML of a Javadoc comment as the text that a browser would show. */
final class Html {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)(<br\\s*/?>)|</?(?:a|b|i|em|strong|code|tt|span|sub|sup|small|u)(?:\\s[^<>]*)?>|&#x(\\p{XDigit}{1,6});|&#(\\d{1,7});|&(\\w{2,8});");

  /** HTML 4's names for the characters from 160 to 255, in order. */
  private static final List<String> LATIN_1 =
      words(
"""
nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil
egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde
ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
""");

  /** Its other names and a few that Javadoc needs, each followed by its character in hex. */
  private static final List<String> OTHERS =
      words(
"""
quot 22 amp 26 lt 3c gt 3e OElig 152 oelig 153 Scaron 160 scaron 161 Yuml 178 fnof 192
circ 2c6 tilde 2dc Alpha 391 Beta 392 Gamma 393 Delta 394 Epsilon 395 Zeta 396 Eta 397
Theta 398 Iota 399 Kappa 39a Lambda 39b Mu 39c Nu 39d Xi 39e Omicron 39f Pi 3a0 Rho 3a1
Sigma 3a3 Tau 3a4 Upsilon 3a5 Phi 3a6 Chi 3a7 Psi 3a8 Omega 3a9 alpha 3b1 beta 3b2 gamma
3b3 delta 3b4 epsilon 3b5 zeta 3b6 eta 3b7 theta 3b8 iota 3b9 kappa 3ba lambda 3bb mu
3bc nu 3bd xi 3be omicron 3bf pi 3c0 rho 3c1 sigmaf 3c2 sigma 3c3 tau 3c4 upsilon 3c5
phi 3c6 chi 3c7 psi 3c8 omega 3c9 thetasym 3d1 upsih 3d2 piv 3d6 ensp 2002 emsp 2003
thinsp 2009 zwnj 200c zwj 200d lrm 200e rlm 200f ndash 2013 mdash 2014 lsquo 2018 rsquo
2019 sbquo 201a ldquo 201c rdquo 201d bdquo 201e dagger 2020 Dagger 2021 bull 2022
hellip 2026 permil 2030 prime 2032 Prime 2033 lsaquo 2039 rsaquo 203a oline 203e frasl
2044 euro 20ac image 2111 weierp 2118 real 211c trade 2122 alefsym 2135 larr 2190 uarr
2191 rarr 2192 darr 2193 harr 2194 crarr 21b5 lArr 21d0 uArr 21d1 rArr 21d2 dArr 21d3
hArr 21d4 forall 2200 part 2202 exist 2203 empty 2205 nabla 2207 isin 2208 notin 2209 ni
220b prod 220f sum 2211 minus 2212 lowast 2217 radic 221a prop 221d infin 221e ang 2220
and 2227 or 2228 cap 2229 cup 222a int 222b there4 2234 sim 223c cong 2245 asymp 2248 ne
2260 equiv 2261 le 2264 ge 2265 sub 2282 sup 2283 nsub 2284 sube 2286 supe 2287 oplus
2295 otimes 2297 perp 22a5 sdot 22c5 lceil 2308 rceil 2309 lfloor 230a rfloor 230b lang
2329 rang 232a loz 25ca spades 2660 clubs 2663 hearts 2665 diams 2666 apos 27 commat 40
lbrace 7b rbrace 7d ast 2a sol 2f
""");

  private Html() {}

  /** Drops the tags that only style text, and decodes entities. Anything else stays as it is. */
  static String toText(String html) {
    return MARKUP.matcher(html).replaceAll(found -> Matcher.quoteReplacement(text(found)));
  }

  private static String text(MatchResult markup) {
    if (markup.group().startsWith("<")) {
      return markup.group(1) == null ? "" : " ";
    }
    int character =
        markup.group(4) != null
            ? named(markup.group(4))
            : markup.group(2) != null
                ? Integer.parseInt(markup.group(2), 16)
                : Integer.parseInt(markup.group(3));
    boolean printable =
        character >= ' '
            && Character.isValidCodePoint(character)
            && Character.getType(character) != Character.SURROGATE;
    return printable ? Character.toString(character) : markup.group();
  }

  private static int named(String name) {
    for (int i = 0; i < OTHERS.size(); i += 2) {
      if (OTHERS.get(i).equals(name)) {
        return Integer.parseInt(OTHERS.get(i + 1), 16);
      }
    }
    return LATIN_1.contains(name) ? 160 + LATIN_1.indexOf(name) : -1;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
