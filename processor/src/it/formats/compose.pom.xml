<?xml version="1.0" encoding="UTF-8"?>
<!-- The Kotlin compiler and the Compose libraries that code.test.js runs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.hueproof</groupId>
  <artifactId>compose-check</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-compiler-embeddable</artifactId>
      <version>2.2.21</version>
    </dependency>
    <!-- From 1.9 on, a part of Compose is not in Maven Central. -->
    <dependency>
      <groupId>org.jetbrains.compose.foundation</groupId>
      <artifactId>foundation-desktop</artifactId>
      <version>1.7.3</version>
    </dependency>
  </dependencies>
</project>
