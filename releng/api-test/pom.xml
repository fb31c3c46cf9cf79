<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.august</groupId>
    <artifactId>august</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>api-test</artifactId>
  <description>Checks that the exported Java API is binary compatible with the one recorded in api.txt.</description>

  <properties>
    <root>../..</root>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.august</groupId>
      <artifactId>org.august.plot</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
