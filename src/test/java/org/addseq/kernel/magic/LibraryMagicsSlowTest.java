package org.addseq.kernel.magic;

import static org.addseq.kernel.magic.FileRepository.id;
import static org.addseq.kernel.magic.FileRepository.needs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.Splitter;
import io.github.spencerpark.jupyter.kernel.magic.registry.Magics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The magics with repositories in folders only. In a line, @ stands for the test's folder. */
class LibraryMagicsSlowTest {
  @TempDir Path folder;
  private final Magics magics = new Magics();
  private final List<String> loaded = new ArrayList<>();
  private final PrintStream console = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private FileRepository other;

  @BeforeEach
  void publishAndRegister() throws IOException {
    FileRepository shelf = new FileRepository(folder.resolve("shelf"));
    shelf.publish("plain", "jar", "", ".jar", "-sources.jar", "-extra.jar");
    shelf.publish("osgi", "bundle", "", ".jar");
    shelf.publish("odd", "takari-jar", "", ".jar");
    shelf.publish("app", "bundle", needs("osgi", "odd"), ".jar");
    shelf.publish("all", "pom", needs("plain"));
    shelf.publish("empty", "pom", "");
    shelf.publish("web", "war", needs("plain"), ".war");
    shelf.publish("lost", "jar", "");
    shelf.publish("needy", "jar", needs("absent"), ".jar");
    shelf.publish("garbled", "jar", "<oops>", ".jar");
    other = new FileRepository(folder.resolve("other"));
    other.publish("rare", "bundle", "", ".jar");
    Files.createDirectories(folder.resolve("lib/classes"));
    Files.createFile(folder.resolve("lib/a.jar"));
    Files.createFile(folder.resolve("lib/b.jar"));

    LibraryMagics.register(
        magics,
        path -> loaded.add(Path.of(path).getFileName().toString()),
        new Repositories(Map.of("shelf", shelf.url())),
        folder.resolve("cache"));
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
  }

  @AfterEach
  void restoreConsole() {
    System.setOut(console);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maven test:plain:1                          | plain-1.jar
          maven test:osgi:1                           | osgi-1.jar
          maven test:osgi:bundle:1                    | osgi-1.jar
          maven test:odd:1                            | odd-1.jar
          maven test:app:1                            | app-1.jar osgi-1.jar odd-1.jar
          maven test:all:1                            | plain-1.jar
          maven test:plain:[1,2)                      | plain-1.jar
          maven test:plain:jar:extra:1                | plain-1-extra.jar
          maven test:plain:1 --from Shelf             | plain-1.jar
          maven --from file:@/other test:rare:1       | rare-1.jar
          addMavenDependency test#plain;1             | plain-1.jar
          addMavenDependencies test:osgi:1 test:odd:1 | osgi-1.jar odd-1.jar
          jars @/lib/*.jar                            | a.jar b.jar
          jars @/l?b/                                 | a.jar b.jar
          classpath @/lib/classes @/lib/a.jar         | classes a.jar
          """)
  void loadsSilentlyAndAgainFromTheCache(String line, String files) throws Exception {
    for (int time = 0; time < 2; time++) {
      loaded.clear();
      run(line);
      assertThat(loaded).containsExactlyInAnyOrderElementsOf(Splitter.on(' ').split(files));
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maven                            | Write %maven group:artifact:version
          maven test:plain:1 --form x      | Write %maven group:artifact:version
          maven test:plain:1 --from        | Write %maven group:artifact:version
          maven test:plain                 | "test:plain" is not of the form group:artifact:version
          maven test:plain:1 test:absent:1 | test:absent:1 was not found in shelf:
          maven test:needy:1               | test:needy:1 needs test:absent:1, which was not found
          maven test:garbled:1             | test:garbled:1 could not be read:
          maven test:empty:1               | test:empty:1 gives no jar to load.
          maven test:web:1                 | test:web:1 has no jar in shelf.
          maven test:lost:1                | test:lost:1 has no jar in shelf.
          maven test:plain:jar:none:1      | test:plain:jar:none:1 has no jar in shelf.
          maven test:plain:1 --from shelve | There is no repository "shelve"
          mavenRepo mine                   | Write %mavenRepo NAME ADDRESS.
          mavenRepo mine nowhere           | "nowhere" is not a repository's address
          loadFromPOM @/pom.xml            | There is no file @/pom.xml.
          loadFromPOM @/lib/a.jar          | The POM could not be read:
          jars                             | Name a file to load
          jars @/lib/a.jar @/lib/*.zip     | No file matches "@/lib/*.zip" (looked in @/lib).
          jars @/lib                       | No file matches "@/lib" (looked in @).
          classpath @/no/*                 | No file or folder matches "@/no/*" (looked in @/no).
          """)
  void refusesInOneSentenceAndLoadsNothing(String line, String start) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(line))
        .withMessageStartingWith(start.replace("@", folder.toString()))
        .withMessageMatching(".*\\.")
        .satisfies(e -> assertThat(e.getStackTrace()[0].getClassName()).startsWith("org.addseq"));
    assertThat(loaded).isEmpty();
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  @Test
  void relativePatternNamesTheWorkingFolder() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run("jars absent.jar"))
        .withMessageContaining(Path.of("").toAbsolutePath().toString());
  }

  @Test
  void addedRepositoryIsSearched() throws Exception {
    assertThatIllegalArgumentException().isThrownBy(() -> run("maven test:rare:1"));
    run("mavenRepo other " + other.url());
    run("maven test:rare:1");

    assertThat(loaded).containsExactly("rare-1.jar");
  }

  @Test
  void verboseShowsIvysLog() throws Exception {
    run("maven -v test:plain:1");

    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("found test#plain;1");
  }

  @Test
  void pomLoadsWhatItAndItsParentNeed() throws Exception {
    String body = "<parent>" + id("all") + "</parent>" + needs("osgi");
    Files.writeString(folder.resolve("pom.xml"), FileRepository.pom("mine", "jar", body));

    run("loadFromPOM @/pom.xml");

    assertThat(loaded).containsExactlyInAnyOrder("osgi-1.jar", "plain-1.jar");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run("loadFromPOM @/pom.xml tests"))
        .withMessageStartingWith("There is no scope \"tests\"");
  }

  @Test
  void cellOfPomFragmentsNamesItsOwnRepository() throws Exception {
    String repository = "<repository><id>other</id><url>" + other.url() + "</url></repository>";

    magics.applyCellMagic("loadFromPOM", List.of(), repository + needs("rare"));

    assertThat(loaded).containsExactly("rare-1.jar");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> magics.applyCellMagic("loadFromPOM", List.of(), needs("absent")))
        .withMessageStartingWith("The POM needs test:absent:1, which was not found in shelf:");
  }

  private void run(String line) throws Exception {
    List<String> words =
        Splitter.on(' ')
            .splitToStream(line)
            .map(word -> word.replace("@", folder.toString()))
            .toList();
    magics.applyLineMagic(words.get(0), words.subList(1, words.size()));
  }
}
