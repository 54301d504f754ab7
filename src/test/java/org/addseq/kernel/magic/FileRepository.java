package org.addseq.kernel.magic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Maven repository in a folder. All its modules are test:NAME:1. */
record FileRepository(Path root) {
  String url() {
    return root.toUri().toString();
  }

  /** Publishes a POM, and a file for each of the endings. */
  void publish(String name, String packaging, String body, String... endings) throws IOException {
    Path folder = Files.createDirectories(root.resolve("test").resolve(name).resolve("1"));
    Files.writeString(folder.resolve(name + "-1.pom"), pom(name, packaging, body));
    for (String ending : endings) {
      Files.writeString(folder.resolve(name + "-1" + ending), name);
    }
  }

  static String pom(String name, String packaging, String body) {
    return "<project><modelVersion>4.0.0</modelVersion>%s<packaging>%s</packaging>%s</project>"
        .formatted(id(name), packaging, body);
  }

  static String needs(String... names) {
    StringBuilder list = new StringBuilder("<dependencies>");
    for (String name : names) {
      list.append("<dependency>").append(id(name)).append("</dependency>");
    }
    return list + "</dependencies>";
  }

  static String id(String name) {
    return "<groupId>test</groupId><artifactId>" + name + "</artifactId><version>1</version>";
  }
}
