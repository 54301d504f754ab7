package org.addseq.view;

import java.util.Map;

/**
 * One piece of a display, in every form that it has.
 *
 * @param data content by MIME type, always with text/plain; a binary form is in Base64
 * @param metadata hints by MIME type, such as an image's width
 */
public record Output(Map<String, String> data, Map<String, Map<String, Object>> metadata) {
  public static Output text(String text) {
    return new Output(Map.of("text/plain", text), Map.of());
  }

  public static Output html(String text, String html) {
    return new Output(Map.of("text/plain", text, "text/html", html), Map.of());
  }

  public String text() {
    return data.getOrDefault("text/plain", "");
  }

  public String html() {
    return data.getOrDefault("text/html", "");
  }
}
