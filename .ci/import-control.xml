<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The direction of imports. A package may import only what is allowed for it or for a package
     around it. Allow only packages that stand above it in this file, and no cycle can form. -->
<import-control pkg="dev.hueproof">
  <allow pkg="java"/>
  <allow pkg="org.jspecify"/>
  <allow pkg="dev.hueproof.annotation"/>

  <subpackage name="prelink">
    <allow pkg="org.objectweb.asm"/>
  </subpackage>
  <subpackage name="text">
    <allow regex="true" class="dev.hueproof.(text).[A-Z].*"/>
  </subpackage>
  <subpackage name="color">
    <allow regex="true" class="dev.hueproof.(text|color).[A-Z].*"/>
  </subpackage>
  <subpackage name="value">
    <allow regex="true" class="dev.hueproof.(color|text|value).[A-Z].*"/>
  </subpackage>
  <subpackage name="preset">
    <allow regex="true" class="dev.hueproof.(color|value|preset).[A-Z].*"/>
  </subpackage>
  <subpackage name="syntax">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax).[A-Z].*"/>
  </subpackage>
  <subpackage name="token">
    <allow regex="true" class="dev.hueproof.(color|text|syntax|token|token.judge).[A-Z].*"/>
  </subpackage>
  <subpackage name="model">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax).[A-Z].*"/>
    <subpackage name="source">
      <allow regex="true" class="dev.hueproof.(model.source).[A-Z].*"/>
    </subpackage>
    <subpackage name="problem">
      <allow regex="true" class="dev.hueproof.(model.source|model.problem).[A-Z].*"/>
    </subpackage>
    <subpackage name="definition">
      <allow regex="true" class="dev.hueproof.(model.source|model.problem|model.definition).[A-Z].*"/>
    </subpackage>
    <subpackage name="solved">
      <allow regex="true" class="dev.hueproof.(token|model.source|model.problem|model.definition|model.solved).[A-Z].*"/>
    </subpackage>
  </subpackage>
  <subpackage name="define">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax|model.\w+|define).[A-Z].*"/>
  </subpackage>
  <subpackage name="engine">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax|model.\w+).[A-Z].*"/>
    <allow pkg="dev.hueproof.engine" local-only="true"/>
    <subpackage name="palette">
      <allow regex="true" class="dev.hueproof.(engine.palette).[A-Z].*"/>
    </subpackage>
    <subpackage name="plan">
      <allow regex="true" class="dev.hueproof.(engine.palette|engine.plan).[A-Z].*"/>
    </subpackage>
    <!-- The proof must share no code with the search. -->
    <subpackage name="proof">
      <allow regex="true" class="dev.hueproof.(engine.plan|engine.proof).[A-Z].*"/>
    </subpackage>
    <subpackage name="search">
      <allow regex="true" class="dev.hueproof.(engine.palette|engine.plan|engine.search).[A-Z].*"/>
    </subpackage>
    <subpackage name="solve">
      <allow regex="true" class="dev.hueproof.(define|engine.palette|engine.plan|engine.proof|engine.search|engine.solve).[A-Z].*"/>
    </subpackage>
    <subpackage name="recipe">
      <allow regex="true" class="dev.hueproof.(token.judge|engine.proof|engine.recipe).[A-Z].*"/>
    </subpackage>
    <subpackage name="rule">
      <allow regex="true" class="dev.hueproof.(engine.palette|engine.plan|engine.proof|engine.search|engine.recipe|engine.rule).[A-Z].*"/>
    </subpackage>
  </subpackage>
  <subpackage name="css">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax|model.\w+|engine.proof|css).[A-Z].*"/>
  </subpackage>
  <subpackage name="summary">
    <allow regex="true" class="dev.hueproof.(color|token|model.\w+|engine.proof|summary).[A-Z].*"/>
  </subpackage>
  <subpackage name="theme">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax|token|model.\w+|define|engine|engine.proof|engine.recipe|css|summary|theme|token.judge).[A-Z].*"/>
  </subpackage>
  <subpackage name="spi">
    <allow regex="true" class="dev.hueproof.(theme|spi).[A-Z].*"/>
  </subpackage>
  <subpackage name="format">
    <allow regex="true" class="dev.hueproof.(color|text|value|syntax|token|model.\w+|engine.proof|theme|format).[A-Z].*"/>
  </subpackage>
  <subpackage name="audit">
    <allow regex="true" class="dev.hueproof.(model.definition|token|theme|audit).[A-Z].*"/>
  </subpackage>
  <subpackage name="web">
    <allow regex="true" class="dev.hueproof.(theme|format).[A-Z].*"/>
  </subpackage>
  <subpackage name="swing">
    <allow regex="true" class="dev.hueproof.(color|value|token|theme|format|audit|swing).[A-Z].*"/>
    <allow pkg="javax.swing"/>
    <allow pkg="com.formdev.flatlaf"/>
  </subpackage>
  <subpackage name="fx">
    <allow regex="true" class="dev.hueproof.(color|value|token|theme|format|audit|fx).[A-Z].*"/>
    <allow pkg="javafx"/>
  </subpackage>
  <subpackage name="processor">
    <allow regex="true" local-only="true" class="dev.hueproof.processor.(files|read|fix|generate|export|uses.code|uses.stored).*"/>
    <!-- The rest of the processor may use the runtime and any library. -->
    <allow regex="true" class="(?!dev.hueproof.processor).*"/>
    <subpackage name="files">
      <allow regex="true" class="dev.hueproof.(processor.files).[A-Z].*"/>
    </subpackage>
    <subpackage name="css">
      <allow regex="true" class="dev.hueproof.(processor.files|processor.css|processor.css.color).[A-Z].*"/>
    </subpackage>
    <subpackage name="imports">
      <allow regex="true" local-only="true" class="dev.hueproof.processor.imports.*"/>
      <allow regex="true" class="dev.hueproof.(processor.files|processor.imports.common).[A-Z].*"/>
      <subpackage name="css">
        <allow regex="true" class="dev.hueproof.(processor.css|processor.imports.css).[A-Z].*"/>
      </subpackage>
      <subpackage name="desktop">
        <allow regex="true" class="dev.hueproof.(processor.css|processor.imports.desktop).[A-Z].*"/>
      </subpackage>
      <subpackage name="json">
        <allow regex="true" class="dev.hueproof.(processor.css|processor.imports.json).[A-Z].*"/>
      </subpackage>
    </subpackage>
    <subpackage name="read">
      <allow regex="true" class="dev.hueproof.(processor.files|processor.imports|processor.imports.common|processor.read).[A-Z].*"/>
    </subpackage>
    <subpackage name="fix">
      <allow regex="true" class="dev.hueproof.(processor.read|processor.fix).[A-Z].*"/>
    </subpackage>
    <subpackage name="generate">
      <allow regex="true" class="dev.hueproof.(processor.read|processor.uses.stored|processor.generate).[A-Z].*"/>
    </subpackage>
    <subpackage name="export">
      <allow pkg="dev.hueproof.processor.export" local-only="true"/>
      <subpackage name="common">
        <allow regex="true" class="dev.hueproof.(processor.export.common).[A-Z].*"/>
      </subpackage>
      <subpackage name="code">
        <allow regex="true" class="dev.hueproof.(processor.export.common|processor.export.code).[A-Z].*"/>
      </subpackage>
      <subpackage name="dtcg">
        <allow regex="true" class="dev.hueproof.(processor.export.common|processor.export.dtcg).[A-Z].*"/>
      </subpackage>
      <subpackage name="web">
        <allow regex="true" class="dev.hueproof.(processor.export.common|processor.export.web).[A-Z].*"/>
      </subpackage>
      <subpackage name="editor">
        <allow regex="true" class="dev.hueproof.(processor.export.common|processor.export.editor).[A-Z].*"/>
      </subpackage>
      <subpackage name="report">
        <allow regex="true" class="dev.hueproof.(processor.export.common|processor.export.report).[A-Z].*"/>
      </subpackage>
    </subpackage>
    <subpackage name="compile">
      <allow regex="true" class="dev.hueproof.(processor|processor.files|processor.compile).[A-Z].*"/>
    </subpackage>
    <subpackage name="uses">
      <allow regex="true" class="dev.hueproof.processor.(files|css|imports|read|uses).*"/>
    </subpackage>
    <subpackage name="inspect">
      <allow regex="true" class="dev.hueproof.(processor.files|processor.css|processor.css.color|processor.imports|processor.imports.common|processor.imports.css|processor.inspect).[A-Z].*"/>
    </subpackage>
    <subpackage name="audit">
      <allow regex="true" class="dev.hueproof.processor.(files|css|css.color|imports|imports.common|inspect|audit).[A-Z].*"/>
    </subpackage>
    <subpackage name="diff">
      <allow regex="true" class="dev.hueproof.processor.(files|diff).[A-Z].*"/>
    </subpackage>
    <subpackage name="starter">
      <allow regex="true" class="dev.hueproof.processor.(files|imports|imports.common|compile|inspect|audit|starter).[A-Z].*"/>
    </subpackage>
    <subpackage name="studio">
      <allow pkg="dev.hueproof.processor.fix"/>
      <allow pkg="dev.hueproof.processor.studio" local-only="true"/>
      <subpackage name="document">
        <allow regex="true" class="dev.hueproof.(processor.files|processor.read|processor.compile|processor.studio.document).[A-Z].*"/>
      </subpackage>
      <subpackage name="rewrite">
        <allow regex="true" class="dev.hueproof.(processor.studio.document|processor.studio.rewrite).[A-Z].*"/>
      </subpackage>
      <subpackage name="save">
        <allow regex="true" class="dev.hueproof.(processor.files|processor.studio.document|processor.studio.rewrite).[A-Z].*"/>
      </subpackage>
      <subpackage name="server">
        <allow regex="true" class="dev.hueproof.(processor.files|processor.studio.save|processor.export|processor.export.common|processor.studio.document|processor.studio.rewrite|processor.studio.server).[A-Z].*"/>
      </subpackage>
    </subpackage>
    <subpackage name="cli">
      <allow regex="true" class="dev.hueproof.(processor.files|processor.compile|processor.inspect).[A-Z].*"/>
      <allow pkg="dev.hueproof.processor.cli" local-only="true"/>
      <subpackage name="terminal">
        <allow regex="true" class="dev.hueproof.(processor.cli.terminal).[A-Z].*"/>
      </subpackage>
      <subpackage name="command">
        <allow regex="true" class="dev.hueproof.(processor.audit|processor.diff|processor.starter|processor.css|processor.uses.files|processor.studio|processor.cli.terminal|processor.cli.command).[A-Z].*"/>
      </subpackage>
    </subpackage>
  </subpackage>
</import-control>
