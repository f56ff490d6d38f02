package dev.clir.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Uses the page in Chromium, which with its driver must be on the PATH. */
@Tag("external")
class BrowserTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static Site site;
  private static ChromeDriver browser;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    site = new Site(folder);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root without it.
    }
    // A named driver keeps Selenium from looking for one on the network.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(PATIENCE)
                .build(),
            options);
    browser.manage().timeouts().implicitlyWait(PATIENCE);
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"))
        .toFile();
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.quit();
    }
    site.close();
  }

  @AfterEach
  void noScriptFailedAndNoPolicyWasBroken() {
    assertThat(browser.manage().logs().get("browser").getAll())
        .extracting(LogEntry::getMessage)
        .allMatch(
            message -> message.contains("Failed to load resource") && message.contains("api/"));
  }

  private static void open(String query) {
    browser.get(site.server.uri() + query);
    eventually(() -> assertThat(find("#status").getText()).isNotEmpty());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<?> all(String selector, String property) {
    return (List<?>)
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e." + property + ")",
            selector);
  }

  private static void eventually(Runnable check) {
    for (Instant deadline = Instant.now().plus(PATIENCE); ; LockSupport.parkNanos(50_000_000)) {
      try {
        check.run();
        return;
      } catch (AssertionError | WebDriverException e) {
        if (Instant.now().isAfter(deadline)) {
          throw e;
        }
      }
    }
  }

  private static void shows(String... ids) {
    eventually(
        () ->
            assertThat(all(".card", "dataset.id").stream().map(String::valueOf))
                .containsExactlyInAnyOrder(ids));
  }

  private static String address() {
    return URLDecoder.decode(browser.getCurrentUrl(), StandardCharsets.UTF_8);
  }

  @Test
  void aChineseSearchIsCorrectedRefinedAndUndone() {
    open("?ui=zh-Hans");
    assertThat(find("#search button").getText()).isEqualTo("搜索");
    find("#q").sendKeys("船", Keys.ENTER);
    shows("boat", "sofa", "ship");
    assertThat(find("[data-id=boat] mark").getText()).isEqualTo("boat");
    eventually(() -> assertThat(all(".card img", "naturalWidth").toString()).isEqualTo("[560]"));

    find("[data-key='船:ship']").sendKeys(Keys.SPACE);
    shows("boat", "sofa");
    assertThat(browser.switchTo().activeElement().getDomAttribute("data-key")).isEqualTo("船:ship");

    eventually(() -> assertThat(find("#terms").getText()).contains("沙发").doesNotContain("bridge"));
    find("[data-key='tick:sofa']").click();
    shows("boat", "sofa", "couch");

    find("[data-key='new:船']").sendKeys("ferry", Keys.ENTER);
    shows("boat", "sofa", "couch", "ferry");

    find("[name=author]").sendKeys("Lind");
    find("[name=to]").sendKeys("1931", Keys.ENTER);
    shows("sofa", "couch");
    assertThat(address()).contains("q=船", "off=船:ship", "tick=sofa", "add=船:ferry", "to=1931");
    browser.navigate().refresh();
    shows("sofa", "couch");

    browser.navigate().back();
    shows("boat", "sofa", "couch", "ferry");
    assertThat(find("[name=author]").getDomProperty("value")).isEmpty();
    browser.navigate().back();
    browser.navigate().back();
    browser.navigate().back();
    shows("boat", "sofa", "ship");
    assertThat(find("[data-key='船:ship']").isSelected()).isTrue();
  }

  @Test
  void aSpanishSearchIsPagedAndOpenedByKeyboard() {
    open("?ui=es");
    find("#q").sendKeys("el castillo", Keys.ENTER);
    eventually(() -> assertThat(find("#status").getText()).isEqualTo("Resultados 1–20"));
    find("a[rel=next]").sendKeys(Keys.ENTER);
    eventually(() -> assertThat(find("#status").getText()).isEqualTo("Resultados 21–25"));
    List<?> titles = all(".card h3", "textContent");

    find(".card a").sendKeys(Keys.ENTER);
    eventually(() -> assertThat(find("#detail h2").getText()).isEqualTo(titles.get(0)));
    browser.switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT);
    eventually(() -> assertThat(find("#detail h2").getText()).isEqualTo(titles.get(1)));
    browser.switchTo().activeElement().sendKeys(Keys.ESCAPE);
    eventually(() -> assertThat(address()).contains("page=2").doesNotContain("record"));
    assertThat(find("#detail").isDisplayed()).isFalse();
  }

  @Test
  void markupInACaptionOrAQueryStaysText() {
    open("?lang=es");
    find("#q").sendKeys("perro " + Site.MARKUP, Keys.ENTER);
    eventually(() -> assertThat(find(".card h3").getText()).isEqualTo("A dog " + Site.MARKUP));
    find(".card a").click();
    eventually(() -> assertThat(find("#detail dd").getText()).isEqualTo(Site.MARKUP));
    assertThat(all("body script, [onerror], [href^=javascript]", "tagName")).isEmpty();
    assertThat(browser.executeScript("return window.ran")).isNull();
  }

  @Test
  void aRecordLinksToItsOwnPage() {
    open("?q=ferry&lang=en&record=ferry");
    assertThat(find("#detail a[target=_blank]").getDomAttribute("href"))
        .isEqualTo("https://archive.test/ferry");
  }

  @Test
  void aCardShowsARescorersReasonAsText() {
    open("?q=couch+ferry&lang=en");
    shows("ferry", "couch");
    assertThat(all(".card .reasons", "textContent"))
        .isEqualTo(List.of("sails today " + Site.MARKUP));
    assertThat(find("[data-id=ferry] .reasons").isDisplayed()).isTrue();
    assertThat(browser.executeScript("return window.ran")).isNull();
  }

  @Test
  void aCardSaysWhatWasCloseInMeaning() throws IOException {
    try (SearchServer server = site.byMeaning()) {
      browser.get(server.uri() + "?q=overspan&lang=en&ui=de");
      shows("ship");
      assertThat(all(".card .reasons", "textContent"))
          .isEqualTo(List.of("Ähnliche Bedeutung: ship under a bridge"));
      browser.get("about:blank");
    }
  }

  @Test
  void anInputMethodsEnterDoesNotSearch() {
    open("");
    find("#q").click();
    browser.executeCdpCommand(
        "Input.imeSetComposition", Map.of("text", "chuan", "selectionStart", 5, "selectionEnd", 5));
    browser.executeCdpCommand(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", 229));
    browser.executeCdpCommand("Input.insertText", Map.of("text", "船"));
    assertThat(address()).doesNotContain("q=");
    find("#q").sendKeys(Keys.ENTER);
    shows("boat", "sofa", "ship");
  }

  @Test
  void everyLanguageFitsAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 340, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      for (String ui : List.of("en", "zh-Hans", "zh-Hant", "ja", "es", "de")) {
        open("?q=%E8%88%B9&lang=zh&ui=" + ui);
        find("#understood summary").click();
        assertThat(find("html").getDomAttribute("lang")).isEqualTo(ui);
        assertThat(find("body").getText()).contains("ship").doesNotContain("undefined", "{");
        assertThat(all("html", "scrollWidth <= e.clientWidth").toString()).isEqualTo("[true]");
      }
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void whatWasAssumedAndLeftOutIsSaidInThePagesLanguage() {
    open("?ui=de&q=boats+-sofa");
    shows("boat");
    assertThat(find("#status").getText()).contains("Ausgeschlossen: sofa");
    open("?ui=en&q=brigde");
    eventually(
        () -> assertThat(find("#status").getText()).contains("“brigde” was read as “bridge”"));
  }

  @Test
  void aRefusalIsExplained() {
    open("?q=boat&from=1950&to=1900");
    assertThat(find("#status").getText()).contains("cannot be made", "backwards");
  }
}
