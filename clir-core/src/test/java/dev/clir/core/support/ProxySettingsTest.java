package dev.clir.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProxySettingsTest {
  @Test
  void prefersHttpsAndLowerCase() {
    assertThat(ProxySettings.of(Map.of("https_proxy", " "))).isEmpty();
    assertThat(of(Map.of("HTTP_PROXY", "a"))).hasToString("a:80");
    assertThat(of(Map.of("http_proxy", "a", "HTTPS_PROXY", "b_1:8"))).hasToString("b_1:8");
    assertThat(of(Map.of("https_proxy", "HTTP://[::1]:9/", "HTTPS_PROXY", "b")))
        .hasToString("[::1]:9");
  }

  @Test
  void decodesCredentialsAndNeverShowsThem() {
    assertThat(of(Map.of("https_proxy", "http://corp%5Cann:a@b+c%3A:100%@proxy:3128")))
        .isEqualTo(new ProxySettings("proxy", 3128, "corp\\ann", "a@b+c::100%", List.of()))
        .hasToString("proxy:3128");
    for (String bad : List.of("socks5://u:secret@p:1", "https://u:secret@p", "u:secret@p:70000")) {
      assertThatThrownBy(() -> of(Map.of("https_proxy", bad)))
          .hasMessageStartingWith("https_proxy is not of the form")
          .hasMessageNotContaining("secret");
    }
  }

  @Test
  void exemptsWholeDomains() {
    ProxySettings proxy =
        of(Map.of("https_proxy", "p", "NO_PROXY", "A.test, .b.test,*.c.test:443,"));
    assertThat(List.of("a.test", "x.A.test", "b.test", "x.c.test")).noneMatch(proxy::appliesTo);
    assertThat(List.of("aa.test", "test", "a.test.x")).allMatch(proxy::appliesTo);
    assertThat(of(Map.of("https_proxy", "p", "no_proxy", "*")).appliesTo("a.test")).isFalse();
  }

  private static ProxySettings of(Map<String, String> environment) {
    return ProxySettings.of(environment).orElseThrow();
  }
}
