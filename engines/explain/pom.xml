<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bitfold</groupId>
    <artifactId>bitfold-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bitfold-explain</artifactId>
  <description>The tables and figures in the explanations of Bitfold's own codecs.</description>

  <dependencies>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
