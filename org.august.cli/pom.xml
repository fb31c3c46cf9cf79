<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.august</groupId>
    <artifactId>august</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.august.cli</artifactId>
  <packaging>jar</packaging>

  <properties>
    <runnable.name>august</runnable.name>
    <runnable.mainClass>org.august.cli.Main</runnable.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.august</groupId>
      <artifactId>org.august.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.august</groupId>
      <artifactId>org.august.plot</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
