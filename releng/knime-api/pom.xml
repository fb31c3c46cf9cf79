<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.august</groupId>
    <artifactId>august</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>knime-api</artifactId>
  <packaging>pom</packaging>
  <description>Compile-only declarations of the KNIME types that the nodes use. They have no behaviour and are never shipped.</description>

  <modules>
    <module>org.knime.core</module>
    <module>org.knime.core.ui</module>
    <module>org.knime.features.core</module>
    <module>org.knime.features.core.ui</module>
  </modules>

  <properties>
    <root>../../..</root>
  </properties>
</project>
