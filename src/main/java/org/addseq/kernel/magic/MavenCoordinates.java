package org.addseq.kernel.magic;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.ivy.core.module.descriptor.Configuration;
import org.apache.ivy.core.module.descriptor.DefaultDependencyArtifactDescriptor;
import org.apache.ivy.core.module.descriptor.DefaultDependencyDescriptor;
import org.apache.ivy.core.module.descriptor.DefaultModuleDescriptor;
import org.apache.ivy.core.module.descriptor.ModuleDescriptor;
import org.apache.ivy.core.module.id.ModuleRevisionId;

/** What %maven is asked for. The classifier is empty for a module's main artifact. */
record MavenCoordinates(ModuleRevisionId module, String classifier) {
  /** In Ivy's reading of a POM, the module's own artifact and what that needs to run. */
  static final List<String> SCOPES = List.of("master", "runtime");

  private static final String NAME = "(\\w[\\w.+-]*)";
  private static final String VERSION = "([\\w\\[\\](][\\w.+,\\[\\]()-]*|\\+)";
  private static final Pattern MAVEN =
      Pattern.compile(NAME + ":" + NAME + "(?::([\\w-]*)(?::" + NAME + ")?)?:" + VERSION);
  private static final Pattern IVY =
      Pattern.compile(NAME + "#" + NAME + "(?:#" + NAME + ")?;" + VERSION);

  /** Reads group:artifact[:packaging[:classifier]]:version, or Ivy's group#artifact;version. */
  static MavenCoordinates parse(String text) {
    Matcher maven = MAVEN.matcher(text);
    if (maven.matches()) {
      String implied = "test-jar".equals(maven.group(3)) ? "tests" : "";
      return new MavenCoordinates(
          ModuleRevisionId.newInstance(maven.group(1), maven.group(2), maven.group(5)),
          maven.group(4) == null ? implied : maven.group(4));
    }
    Matcher ivy = IVY.matcher(text);
    if (ivy.matches()) {
      return new MavenCoordinates(
          ModuleRevisionId.newInstance(ivy.group(1), ivy.group(2), ivy.group(3), ivy.group(4)), "");
    }
    throw new IllegalArgumentException(
        "\""
            + text
            + "\" is not of the form group:artifact:version, as in org.jsoup:jsoup:1.18.1.");
  }

  /** Returns a module that needs just this, for Ivy to resolve; if fresh, not from its cache. */
  ModuleDescriptor asDependent(boolean fresh) {
    var id = ModuleRevisionId.newInstance("addseq", "cell-" + module.getName(), "working");
    var cell = new DefaultModuleDescriptor(id, "integration", null);
    var dependency =
        new DefaultDependencyDescriptor(
            cell, module, /* force= */ true, /* changing= */ fresh, /* transitive= */ true);
    for (String scope : SCOPES) {
      cell.addConfiguration(new Configuration(scope));
      dependency.addDependencyConfiguration(scope, scope);
    }
    if (!classifier.isEmpty()) {
      dependency.addDependencyArtifact(
          "master",
          new DefaultDependencyArtifactDescriptor(
              dependency, module.getName(), "jar", "jar", null, Map.of("classifier", classifier)));
    }
    cell.addDependency(dependency);
    return cell;
  }
}
