<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hueproof</groupId>
    <artifactId>hueproof-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>hueproof-examples</artifactId>
  <name>Hueproof examples</name>
  <description>Builds the examples. Each is a project of its own, set up as a user's would be.</description>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>quickstart</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>quickstart</module>
      </modules>
    </profile>
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>
    <profile>
      <id>swing</id>
      <modules>
        <module>swing</module>
      </modules>
    </profile>
    <profile>
      <id>javafx</id>
      <modules>
        <module>javafx</module>
      </modules>
    </profile>
    <profile>
      <id>web</id>
      <modules>
        <module>web</module>
      </modules>
    </profile>
    <profile>
      <id>email</id>
      <modules>
        <module>email</module>
      </modules>
    </profile>
  </profiles>
</project>
