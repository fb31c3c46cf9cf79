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
  <description>Checks with japicmp that the exported Java API is compatible with that of each release in releases.txt.</description>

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
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.20.0</version>
      <scope>test</scope>
    </dependency>
    <!-- The releases are compiled against this class path. List here any library that they use and the bundles do not. -->
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <august.version>${project.version}</august.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
