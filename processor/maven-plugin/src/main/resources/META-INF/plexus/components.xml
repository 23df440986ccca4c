<?xml version="1.0" encoding="UTF-8"?>
<!-- Not @Named: Maven 3.8 cannot read annotations from classes that are compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>hueproof</role-hint>
      <implementation>dev.hueproof.maven.DefaultExecutions</implementation>
    </component>
  </components>
</component-set>
