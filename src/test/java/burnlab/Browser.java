package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, found on the PATH. Screenshots go to target/screenshots. */
public final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  public Browser(boolean javascript) {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    Needs.available(chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1280,1400");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    if (!javascript) {
      options.setExperimentalOption(
          "prefs", Map.of("profile.managed_default_content_settings.javascript", 2));
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void open(String url) {
    driver.get(url);
  }

  /** Closes the page, whose requests would fail in the console once its server stops. */
  public void leave() {
    driver.get("about:blank");
  }

  public WebElement find(String css) {
    return patiently().until(page -> page.findElement(By.cssSelector(css)));
  }

  /** Clicks the button, link or summary that has these words. */
  public void click(String words) {
    By target =
        By.xpath("//*[self::button or self::a or self::summary][contains(., \"" + words + "\")]");
    // A live page may replace the element between finding and clicking it.
    patiently()
        .until(
            page -> {
              page.findElement(target).click();
              return true;
            });
  }

  public void type(String fieldName, String text) {
    WebElement field = find("[name='" + fieldName + "']:not([type=hidden])");
    field.clear();
    field.sendKeys(text);
  }

  public void awaitText(String words) {
    patiently()
        .withMessage(() -> "\"" + words + "\" in: " + find("main").getText())
        .until(page -> page.findElement(By.tagName("main")).getText().contains(words));
  }

  /** Wider than the window if the page scrolls sideways. */
  public long pageWidth() {
    return (Long) driver.executeScript("return document.documentElement.scrollWidth");
  }

  public void screenshot(String name) {
    try {
      Path folder = Files.createDirectories(Path.of("target/screenshots"));
      Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The console's warnings and errors since the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Fails if the console has errors that the test did not collect. */
  @Override
  public void close() {
    try {
      assertThat(consoleErrors()).isEmpty();
    } finally {
      driver.quit();
    }
  }

  private WebDriverWait patiently() {
    WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(50));
    wait.ignoring(WebDriverException.class);
    return wait;
  }

  private static Optional<File> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
