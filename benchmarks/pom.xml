<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.simptrans</groupId>
    <artifactId>simptrans</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>JMH: tableau against graph, and both against peers.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.simptrans</groupId>
      <artifactId>simplex-tableau</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.simptrans</groupId>
      <artifactId>transport-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
