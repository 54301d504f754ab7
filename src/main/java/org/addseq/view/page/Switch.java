package org.addseq.view.page;

import java.util.List;

/**
 * Radio buttons that show one of several panels, with no script. Where a sanitizer strips the style
 * sheet, the buttons stay hidden and the chosen panel is a plain picture.
 */
public final class Switch {
  private Switch() {}

  /** Takes a label for each panel. The panels are HTML already. */
  public static String html(String title, List<String> labels, List<String> panels, int chosen) {
    StringBuilder rules =
        new StringBuilder(
            ".addseq-switch>p{display:block!important}"
                + ".addseq-switch>p>label{margin-left:1em;cursor:pointer;white-space:nowrap}"
                + ".addseq-switch>div{display:none!important}");
    StringBuilder buttons = new StringBuilder(Html.element("strong", "", Html.escape(title)));
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < panels.size(); i++) {
      rules.append(
          ".addseq-switch:has(label:nth-of-type(%s)>:checked)>div:nth-of-type(%s){display:block!important}"
              .formatted(i + 1, i + 1));
      buttons.append(
          "<label><input type=\"radio\" name=\"panel\"%s> %s</label>"
              .formatted(i == chosen ? " checked" : "", Html.escape(labels.get(i))));
      shown
          .append(i == chosen ? "<div>" : "<div hidden style=\"display:none\">")
          .append(panels.get(i))
          .append("</div>");
    }
    // A form keeps these buttons apart from those of other outputs, with no need for an id.
    return "<style>%s</style><form class=\"addseq-switch\"><p hidden style=\"display:none;font-size:1.1em\">%s</p>%s</form>"
        .formatted(rules, buttons, shown);
  }
}
