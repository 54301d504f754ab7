package org.addseq.kernel;

import static java.util.stream.Collectors.joining;

import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.addseq.kernel.shell.CellText;

/** The cells that this kernel has numbered, for a console's arrow keys. Outputs are not kept. */
final class History {
  private static final int SESSION = 1;

  private final List<CellText> cells = new ArrayList<>();

  CellText add(String code) {
    cells.add(new CellText(code, cells.size() + 1));
    return cells.get(cells.size() - 1);
  }

  int lastNumber() {
    return cells.size();
  }

  List<List<Object>> answer(HistoryRequest request) {
    return select(request).stream()
        .map(
            cell ->
                List.<Object>of(
                    SESSION,
                    cell.number(),
                    request.includeOutput() ? Arrays.asList(cell.code(), null) : cell.code()))
        .toList();
  }

  private List<CellText> select(HistoryRequest request) {
    if (request instanceof HistoryRequest.Range range) {
      boolean ours = range.getSessionIndex() == 0 || range.getSessionIndex() == SESSION;
      return cells.stream()
          .filter(cell -> ours && cell.number() >= range.getStart())
          .filter(cell -> range.getStop() <= 0 || cell.number() < range.getStop())
          .toList();
    }
    if (request instanceof HistoryRequest.Search search) {
      Pattern pattern = glob(search.getPattern() == null ? "*" : search.getPattern());
      Map<String, CellText> latest = new HashMap<>();
      cells.forEach(cell -> latest.put(cell.code(), cell));
      return last(
          search.getMaxReturnLength(),
          cells.stream()
              .filter(cell -> pattern.matcher(cell.code()).matches())
              .filter(cell -> !search.filterUnique() || cell.equals(latest.get(cell.code())))
              .toList());
    }
    return last(request instanceof HistoryRequest.Tail tail ? tail.getMaxReturnLength() : 0, cells);
  }

  private static List<CellText> last(int count, List<CellText> all) {
    return count <= 0 ? all : all.subList(Math.max(0, all.size() - count), all.size());
  }

  private static Pattern glob(String glob) {
    String regex =
        glob.codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(joining());
    return Pattern.compile(regex, Pattern.DOTALL);
  }
}
