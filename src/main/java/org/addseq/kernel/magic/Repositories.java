package org.addseq.kernel.magic;

import io.github.spencerpark.ijava.magics.dependencies.CommonRepositories;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.ivy.plugins.resolver.ChainResolver;
import org.apache.ivy.plugins.resolver.DependencyResolver;
import org.apache.ivy.plugins.resolver.IBiblioResolver;

/** Maven repositories by name, in the order in which they are searched. */
final class Repositories {
  private final Map<String, String> urls;

  Repositories(Map<String, String> urls) {
    this.urls = new LinkedHashMap<>(urls);
  }

  /** Returns the two that IJava starts with, under its names for them. */
  static Repositories standard() {
    Path local = Path.of(System.getProperty("user.home"), ".m2", "repository");
    return new Repositories(Map.of("maven-central", IBiblioResolver.DEFAULT_M2_ROOT))
        .with("maven-local", local.toUri().toString());
  }

  Repositories with(String name, String url) {
    if (!isUrl(url)) {
      throw new IllegalArgumentException(
          "\"" + url + "\" is not a repository's address, which starts with https: or file:.");
    }
    Repositories more = new Repositories(urls);
    more.urls.put(name.toLowerCase(Locale.ROOT), url);
    return more;
  }

  /** Returns those that --from chooses, each by its name or by an address. */
  Repositories only(List<String> choices) {
    Map<String, String> chosen = new LinkedHashMap<>();
    for (String choice : choices) {
      String url = urls.getOrDefault(choice.toLowerCase(Locale.ROOT), choice);
      if (!isUrl(url)) {
        throw new IllegalArgumentException(
            "There is no repository \"" + choice + "\": give an address, or " + this + ".");
      }
      chosen.put(choice, url);
    }
    return new Repositories(chosen);
  }

  DependencyResolver resolver() {
    ChainResolver chain = new ChainResolver();
    chain.setName("default");
    // Ivy's cache remembers a module's resolver by name, so a name must stand for one address.
    urls.values().stream()
        .distinct()
        .map(url -> CommonRepositories.maven("at-" + Integer.toHexString(url.hashCode()), url))
        .forEach(chain::add);
    chain.setCheckmodified(true);
    return chain;
  }

  /** Returns the names for a message, without any password that an address holds. */
  @Override
  public String toString() {
    return String.join(" or ", urls.keySet()).replaceAll("//[^/@ ]*@", "//");
  }

  private static boolean isUrl(String text) {
    try {
      return !URI.create(text.replace(" ", "%20")).toURL().getProtocol().isEmpty();
    } catch (MalformedURLException | IllegalArgumentException e) {
      return false;
    }
  }
}
