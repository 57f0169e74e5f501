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
      <groupId>org.bitfold</groupId>
      <artifactId>bitfold-codec-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The examples are projects of their own, with plain builds. The linters read them here. -->
    <profile>
      <id>lint-examples</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>examples</id>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${project.basedir}/../examples/rle-codec/src/main/java</root>
                    <root>${project.basedir}/../examples/rle-codec/src/test/java</root>
                    <root>${project.basedir}/../examples/library-use/src/main/java</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/example-classes</outputDirectory>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=example</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
