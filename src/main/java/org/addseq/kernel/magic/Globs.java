package org.addseq.kernel.magic;

import com.google.common.collect.ImmutableList;
import io.github.spencerpark.jupyter.kernel.util.GlobFinder;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds what the patterns of %jars and %classpath name. Each must match something. */
final class Globs {
  private Globs() {}

  static List<Path> files(List<String> patterns) {
    // GlobFinder takes "lib/" for the files in lib, but fails on some such patterns.
    Finder finder =
        glob -> new GlobFinder(glob.endsWith("/") ? glob + "*" : glob).computeMatchingFiles();
    return matchAll(patterns, "file", finder);
  }

  static List<Path> filesAndFolders(List<String> patterns) {
    return matchAll(
        patterns, "file or folder", pattern -> new GlobFinder(pattern).computeMatchingPaths());
  }

  private static List<Path> matchAll(List<String> patterns, String kind, Finder finder) {
    if (patterns.isEmpty()) {
      throw new IllegalArgumentException("Name a " + kind + " to load, such as lib/*.jar.");
    }
    List<Path> paths = new ArrayList<>();
    for (String pattern : patterns) {
      List<Path> matches = match(pattern, finder);
      if (matches.isEmpty()) {
        throw new IllegalArgumentException(
            "No %s matches \"%s\" (looked in %s).".formatted(kind, pattern, folderOf(pattern)));
      }
      paths.addAll(matches);
    }
    return paths;
  }

  private static List<Path> match(String pattern, Finder finder) {
    try {
      return ImmutableList.sortedCopyOf(finder.find(pattern));
    } catch (NoSuchFileException | NotDirectoryException e) {
      return List.of();
    } catch (IOException | DirectoryIteratorException e) {
      throw new IllegalArgumentException(
          "The files for \"%s\" in %s could not be read.".formatted(pattern, folderOf(pattern)), e);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException("\"" + pattern + "\" is not a path.", e);
    }
  }

  /** Returns the folder where the search starts: the last one before any wildcard. */
  private static Path folderOf(String pattern) {
    String literal = pattern.split("[*?]", 2)[0];
    return Path.of(literal.substring(0, literal.lastIndexOf('/') + 1)).toAbsolutePath().normalize();
  }

  private interface Finder {
    Iterable<Path> find(String pattern) throws IOException;
  }
}
