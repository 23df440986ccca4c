// Measures what @CheckUses adds to compiling 500 classes, in processor time, which other work on
// the machine disturbs less than it does the clock.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { jar, range, write } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const CLASSES = 500;
const SCREENS = 100;

const theme = (checked) => `package app;
import dev.hueproof.annotation.*;
@Theme ${checked ? "@CheckUses" : ""} public interface Acme extends dev.hueproof.preset.StandardTheme {}`;

const service = (i) => `package app;
import java.util.*;
import java.util.stream.*;
public class Service${i} {
  private final Map<String, List<Integer>> orders = new HashMap<>();
${range(5).map((m) => `  public String report${m}(String customer, int least) {
    int total = 0;
    for (int amount : orders.getOrDefault(customer, List.of())) {
      if (amount >= least) total += amount;
    }
    return total + orders.keySet().stream().filter(name -> name.length() > ${m}).collect(Collectors.joining(", "));
  }`).join("\n")}
}`;

const screen = (i) => `package app;
import dev.hueproof.swing.SwingTheme;
import dev.hueproof.theme.ThemeSwitch;
import javax.swing.*;
public class Screen${i} {
${range(5).map((m) => `  public JPanel card${m}(ThemeSwitch themes) {
    JPanel card = new JPanel();
    SwingTheme.bind(themes, card, AcmeTokens.CARD, JPanel::setBackground);
    JLabel note = new JLabel("Note");
    SwingTheme.bind(themes, note, AcmeTokens.TEXT_MUTED, JLabel::setForeground);
    JButton save = new JButton("Save");
    SwingTheme.bind(themes, save, AcmeTokens.ON_PRIMARY.on(AcmeTokens.PRIMARY));
    card.add(note);
    card.add(save);
    return card;
  }`).join("\n")}
}`;

const sources = (prefix, count, make) => Object.fromEntries(range(count).map((i) => [`${prefix}${i}.java`, make(i)]));
const application = { ...sources("Service", CLASSES - SCREENS, service), ...sources("Screen", SCREENS, screen) };

/** Returns a function that compiles the files and gives the seconds of processor time. */
function project(name, files, { library, processor = true } = {}) {
  const cwd = write(`uses-${name}`, files);
  const classPath = [jar("runtime"), jar("annotations"), ...(library ? [join(cwd, `../uses-${library}/out`)] : [])];
  const processing = processor ? ["-processorpath", jar("processor")] : ["-proc:none"];
  const javac = ["javac", "-cp", classPath.join(delimiter), ...processing, "-d", "out", ...Object.keys(files)];
  return () => {
    rmSync(join(cwd, "out"), { recursive: true, force: true });
    const times = execFileSync("bash", ["-c", '"$@" >&2 && times', "bash", ...javac], { cwd, encoding: "utf8" });
    return [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0);
  };
}

project("plain", { "Acme.java": theme(false) })();
project("checked", { "Acme.java": theme(true) })();

const withAndWithout = (name, files, fromLibrary) =>
  [false, true].map((checked) =>
    fromLibrary
      ? project(`${name}-${checked}`, files, { library: checked ? "checked" : "plain" })
      : project(`${name}-${checked}`, { ...files, "Acme.java": theme(checked) }));
const services = sources("Service", CLASSES, service);
const rows = {
  "500 classes and their theme": withAndWithout("own", application, false),
  "500 classes, with the theme from a library": withAndWithout("library", application, true),
  "One class, with the theme from a library": withAndWithout("one", sources("Screen", 1, screen), true),
  "500 classes and no theme, without and with the processor's jar":
    [false, true].map((processor) => project(`none-${processor}`, services, { processor })),
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
console.log(`| Processor time, median of ${ROUNDS} | Without | With | Added |\n|---|---|---|---|`);
for (const [title, pair] of Object.entries(rows)) {
  const samples = range(ROUNDS).map(() => pair.map((compile) => compile()));
  const [without, added] = [median(samples.map(([off]) => off)), median(samples.map(([, on]) => on))];
  console.log(`| ${title} | ${without.toFixed(2)} s | ${added.toFixed(2)} s | ${((added / without - 1) * 100).toFixed(1)}% |`);
}
