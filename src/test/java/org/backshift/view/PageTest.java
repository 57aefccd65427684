package org.backshift.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void markupInANameStaysInsideTheData() throws IOException {
    String name = "</script><!--<script>\\<b>bold</b>";

    String page = Page.html(View.of(name, Section.of(name, Text.of(name))));

    String opening = "id=\"view\">";
    int start = page.indexOf(opening) + opening.length();
    String data = page.substring(start, page.indexOf('<', start));
    assertThat(new ObjectMapper().readTree(data).at("/sections/0/name").asText()).isEqualTo(name);
    assertThat(page).doesNotContain("<b>bold", "<!--");
  }

  @Test
  void onlyAPageInKnimeTalksToWhatFramesIt() {
    View view = View.of("Forecast");

    assertThat(Page.inKnime(view.toJson())).contains("parent.postMessage");
    assertThat(Page.html(view)).doesNotContain("postMessage");
  }

  @Test
  void carriesItsScriptsAndForbidsTheNetwork() {
    String page = Page.html(View.of("Forecast"));

    assertThat(page).contains("default-src 'none'", ".echarts=", "function chartOption");
    assertThat(page).doesNotContainPattern("<(script|link|img)[^>]* (src|href)=\"(https?:)?//");
  }
}
