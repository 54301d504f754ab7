package org.addseq.kernel.magic;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.resolution.ModelResolver;

/** Reads the repositories that a POM names, which Ivy passes over. */
final class PomRepositories {
  private PomRepositories() {}

  /** Returns each address by its name. */
  static Map<String, String> in(Path pom) {
    // The first of the two phases fills in properties and profiles, which is enough.
    var request =
        new DefaultModelBuildingRequest()
            .setPomFile(pom.toFile())
            .setSystemProperties(System.getProperties())
            .setModelResolver(new EmptyParents())
            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
            .setTwoPhaseBuilding(true);
    ModelBuildingResult read;
    try {
      read = new DefaultModelBuilderFactory().newInstance().build(request);
    } catch (ModelBuildingException e) {
      throw IvyDownload.unreadablePom(e.getProblems().get(0).getMessage(), e);
    }
    Map<String, String> urls = new LinkedHashMap<>();
    for (Repository repository : read.getEffectiveModel().getRepositories()) {
      if (repository.getId() == null || repository.getUrl() == null) {
        throw new IllegalArgumentException("Each repository in the POM needs an id and a url.");
      }
      urls.put(repository.getId(), repository.getUrl());
    }
    // Every POM inherits Central from Maven's nameless one, and the kernel has it already.
    for (Repository inherited : read.getRawModel("").getRepositories()) {
      urls.remove(inherited.getId(), inherited.getUrl());
    }
    return urls;
  }

  /** Stands in for parents that are not on disk. Ivy fetches the real ones later. */
  @SuppressWarnings("deprecation") // ModelResolver itself still returns the old kind of source.
  private static final class EmptyParents implements ModelResolver {
    @Override
    public org.apache.maven.model.building.ModelSource resolveModel(
        String group, String artifact, String version) {
      return new org.apache.maven.model.building.StringModelSource(
          """
          <project><modelVersion>4.0.0</modelVersion><packaging>pom</packaging>
          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></project>
          """
              .formatted(group, artifact, version));
    }

    @Override
    public org.apache.maven.model.building.ModelSource resolveModel(Parent parent) {
      return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }

    @Override
    public org.apache.maven.model.building.ModelSource resolveModel(Dependency bom) {
      return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
    }

    @Override
    public void addRepository(Repository repository) {}

    @Override
    public void addRepository(Repository repository, boolean replace) {}

    @Override
    public ModelResolver newCopy() {
      return this;
    }
  }
}
