package org.addseq.cli.solve;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.addseq.core.Dialect;
import org.addseq.core.Setting;

/** Writes an option as a flag of the solve command. */
enum Flags implements Dialect {
  SHELL;

  @Override
  public String write(Setting setting, List<Object> values) {
    String flag = "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    if (values.isEmpty()) {
      return flag;
    }
    String list = values.stream().map(String::valueOf).collect(joining(","));
    return switch (setting) {
      case TARGETS -> "addseq solve " + list.replace(',', ' ');
      case ALLOW_SUBTRACTION -> flag + "=" + list;
      case TIME_LIMIT -> flag + " " + list + "s";
      default -> flag + " " + list;
    };
  }
}
