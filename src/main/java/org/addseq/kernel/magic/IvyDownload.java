package org.addseq.kernel.magic;

import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.ivy.Ivy;
import org.apache.ivy.core.module.descriptor.Artifact;
import org.apache.ivy.core.module.descriptor.DefaultArtifact;
import org.apache.ivy.core.module.descriptor.ModuleDescriptor;
import org.apache.ivy.core.module.id.ModuleRevisionId;
import org.apache.ivy.core.report.ArtifactDownloadReport;
import org.apache.ivy.core.report.ResolveReport;
import org.apache.ivy.core.resolve.DownloadOptions;
import org.apache.ivy.core.resolve.IvyNode;
import org.apache.ivy.core.resolve.ResolveOptions;
import org.apache.ivy.core.settings.IvySettings;
import org.apache.ivy.plugins.parser.m2.PomModuleDescriptorParser;
import org.apache.ivy.util.DefaultMessageLogger;
import org.apache.ivy.util.Message;
import org.jspecify.annotations.Nullable;

/** One use of Ivy, which is silent unless asked, and whose failures become one sentence. */
final class IvyDownload {
  private final String subject;
  private final Repositories repositories;
  private final Ivy ivy = new Ivy();

  /** The subject is what messages call the thing that was asked for. */
  IvyDownload(String subject, Repositories repositories, Path cache, int verbosity) {
    this.subject = subject;
    this.repositories = repositories;
    var logger = new DefaultMessageLogger(verbosity == 0 ? -1 : Message.MSG_WARN + verbosity);
    logger.setShowProgress(false);
    Message.setDefaultLogger(logger);
    ivy.getLoggerEngine().setDefaultLogger(logger);
    ivy.getLoggerEngine().setShowProgress(false);

    IvySettings settings = new IvySettings();
    settings.setDefaultCache(cache.toFile());
    settings.setVariable("ivy.maven.lookup.sources", "false");
    settings.setVariable("ivy.maven.lookup.javadoc", "false");
    var resolver = repositories.resolver();
    settings.addResolver(resolver);
    settings.setDefaultResolver(resolver.getName());
    ivy.setSettings(settings);
    ivy.bind();
  }

  /** Returns the jar of an artifact and those that it needs. */
  List<Path> artifact(MavenCoordinates wanted, boolean fresh) {
    ivy.pushContext();
    try {
      return jars(wanted.asDependent(fresh), MavenCoordinates.SCOPES, wanted.module());
    } finally {
      ivy.popContext();
    }
  }

  /** Returns the jars that a POM needs in these scopes. */
  List<Path> dependencies(Path pom, List<String> scopes) {
    ivy.pushContext();
    try {
      ModuleDescriptor project =
          PomModuleDescriptorParser.getInstance()
              .parseDescriptor(ivy.getSettings(), pom.toUri().toURL(), false);
      for (String scope : scopes) {
        if (project.getConfiguration(scope) == null) {
          throw new IllegalArgumentException(
              "There is no scope \"" + scope + "\": try compile, runtime, provided or test.");
        }
      }
      return jars(project, scopes, project.getModuleRevisionId());
    } catch (IOException | ParseException e) {
      throw unreadablePom(e.getMessage(), e);
    } finally {
      ivy.popContext();
    }
  }

  static IllegalArgumentException unreadablePom(@Nullable String why, Exception cause) {
    return new IllegalArgumentException("The POM could not be read: " + clause(why) + ".", cause);
  }

  private List<Path> jars(ModuleDescriptor dependent, List<String> scopes, ModuleRevisionId root) {
    ResolveReport report = resolve(dependent, scopes);
    IvyNode[] unresolved = report.getUnresolvedDependencies();
    if (unresolved.length > 0) {
      String problem = unresolved[0].getProblemMessage();
      String fault =
          problem.equals("not found")
              ? "was not found in " + repositories + ": check the spelling and the network"
              : "could not be read: " + clause(problem);
      throw refusal(unresolved[0].getId(), root, fault);
    }
    List<Path> jars = new ArrayList<>();
    for (ArtifactDownloadReport download : report.getAllArtifactsReports()) {
      Artifact artifact = download.getArtifact();
      ModuleRevisionId module = artifact.getModuleRevisionId();
      boolean needed = download.getLocalFile() == null || isSame(module, root);
      // Ivy knows a few packagings that are jars, and takes any other for the file's extension.
      var file = needed && !isJar(download) ? asJar(artifact) : download;
      if (isJar(file)) {
        jars.add(file.getLocalFile().toPath());
      } else if (needed) {
        throw refusal(module, root, "has no jar in " + repositories);
      }
    }
    if (jars.isEmpty()) {
      throw new IllegalArgumentException(subject + " gives no jar to load.");
    }
    return jars;
  }

  private ResolveReport resolve(ModuleDescriptor dependent, List<String> scopes) {
    ResolveOptions options = new ResolveOptions().setConfs(scopes.toArray(String[]::new));
    try {
      return ivy.resolve(dependent, options.setOutputReport(false));
    } catch (IOException | ParseException e) {
      throw new IllegalArgumentException(
          subject + " could not be fetched: " + clause(e.getMessage()) + ".", e);
    }
  }

  private ArtifactDownloadReport asJar(Artifact artifact) {
    Artifact jar = DefaultArtifact.cloneWithAnotherTypeAndExt(artifact, "jar", "jar");
    return ivy.getResolveEngine().download(jar, new DownloadOptions());
  }

  private static boolean isJar(ArtifactDownloadReport download) {
    return download.getLocalFile() != null && download.getExt().equals("jar");
  }

  private static boolean isSame(ModuleRevisionId one, ModuleRevisionId other) {
    return one.getModuleId().equals(other.getModuleId());
  }

  private IllegalArgumentException refusal(
      ModuleRevisionId culprit, ModuleRevisionId root, String fault) {
    String name =
        String.join(":", culprit.getOrganisation(), culprit.getName(), culprit.getRevision());
    String link = isSame(culprit, root) ? " " : " needs " + name + ", which ";
    return new IllegalArgumentException(subject + link + fault + ".");
  }

  /** Returns the first line of a library's message, fit to end a sentence. */
  private static String clause(@Nullable String message) {
    String line = Objects.toString(message, "").strip().lines().findFirst().orElse("no reason");
    return line.replaceAll("[.:\\s]+$", "");
  }
}
