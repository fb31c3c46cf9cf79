<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.august</groupId>
    <artifactId>knime-api</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.knime.core.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <version>5.8.0</version>
</project>
