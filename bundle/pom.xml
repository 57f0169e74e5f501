<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bitfold</groupId>
    <artifactId>bitfold-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bitfold-bundle</artifactId>
  <description>One dependency that brings every built-in codec.</description>

  <dependencies>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-huffman</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-shannonfano</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-lzw</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-predictive</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
