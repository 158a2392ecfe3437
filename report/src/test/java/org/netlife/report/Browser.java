package org.netlife.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Headless Chromium, driven over WebDriver on this machine. It can resolve no host name. */
final class Browser implements AutoCloseable {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          // Its sandbox refuses to run as root, as a CI container does.
          "--no-sandbox",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process driver = Tool.start("chromedriver", "--port=0");
  private String address;

  Browser() throws IOException, InterruptedException {
    try {
      BufferedReader output = driver.inputReader(UTF_8);
      String started =
          output
              .lines()
              .filter(line -> line.contains("started successfully"))
              .findFirst()
              .orElseThrow();
      address = "http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session";
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions", Map.of("args", FLAGS),
              "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
      JsonElement session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      address += "/" + session.getAsJsonObject().get("sessionId").getAsString();
    } catch (IOException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  /** A window of under 600 pixels is a phone's. */
  void open(Path page, int width) throws IOException, InterruptedException {
    Map<String, Object> device =
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 600);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", device));
    log("performance");
    log("browser");
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonElement evaluate(String script) throws IOException, InterruptedException {
    return post("/execute/sync", Map.of("script", script, "args", List.of()));
  }

  List<String> strings(String script) throws IOException, InterruptedException {
    return evaluate(script).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Of the elements that are displayed. */
  List<String> texts(String selector) throws IOException, InterruptedException {
    return strings(
        "return [...document.querySelectorAll(`%s`)].filter(e => e.getClientRects().length).map(e => (e.innerText ?? e.textContent).replace(/\\s+/g, ' ').trim())"
            .formatted(selector));
  }

  /** What the page has asked for since it was opened. */
  List<String> requests() throws IOException, InterruptedException {
    return log("performance").stream()
        .map(entry -> JsonParser.parseString(entry).getAsJsonObject().getAsJsonObject("message"))
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  /** The messages since the last call. */
  List<String> log(String type) throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", type)).getAsJsonArray().asList().stream()
        .map(entry -> entry.getAsJsonObject().get("message").getAsString())
        .toList();
  }

  /** On A4. */
  byte[] pdf() throws IOException, InterruptedException {
    Map<String, Object> paper =
        Map.of("page", Map.of("width", 21, "height", 29.7), "shrinkToFit", false);
    return Base64.getDecoder().decode(post("/print", paper).getAsString());
  }

  @Override
  public void close() {
    try {
      // Ending the session removes its profile folder.
      if (address != null) {
        http.sendAsync(
                HttpRequest.newBuilder(URI.create(address)).DELETE().build(),
                HttpResponse.BodyHandlers.discarding())
            .join();
      }
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
    }
  }

  private JsonElement post(String path, Object body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as("%s", response.body()).isEqualTo(200);
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }
}
