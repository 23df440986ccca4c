// Measures what @CheckUses adds to compiling 500 classes, in processor time, which other work on
// the machine disturbs less than it does the clock.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { here, jar, range, write } from "./workloads.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const CLASSES = 500;
const SCREENS = 100;

const theme = `package app;
import dev.hueproof.annotation.*;
@Theme @CheckUses public interface Acme extends dev.hueproof.preset.StandardTheme {}`;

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

/** Compiles the files, and gives the seconds of the compile, the check and its longest step. */
function compile(name, files, library = []) {
  const cwd = write(`uses-${name}`, files);
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  const classPath = [jar("runtime"), jar("annotations"), ...library].join(delimiter);
  const javac = ["-cp", classPath, "-processorpath", jar("processor"), "-d", "out", ...Object.keys(files)];
  const timer = ["-cp", join(here, "target/classes"), "com.example.benchmarks.PluginCost"];
  return execFileSync("java", [...timer, ...javac], { cwd, encoding: "utf8" }).split(" ").map(Number);
}

compile("theme", { "Acme.java": theme });
const library = [join(here, "target/projects/uses-theme/out")];
const rows = {
  "500 classes and their theme": () => compile("own", { ...application, "Acme.java": theme }),
  "500 classes, with the theme from a library": () => compile("library", application, library),
  "500 classes and no theme": () => compile("none", sources("Service", CLASSES, service)),
};

console.log(`| Median of ${ROUNDS} | Compile | Of which the check | Its longest step | It adds |\n|---|---|---|---|---|`);
for (const [title, run] of Object.entries(rows)) {
  const samples = range(ROUNDS).map(run);
  const [whole, check, longest] = range(3).map((i) => samples.map((sample) => sample[i]).toSorted((a, b) => a - b)[ROUNDS >> 1]);
  console.log(`| ${title} | ${[whole, check, longest].map((seconds) => `${seconds.toFixed(2)} s`).join(" | ")} | ${((100 * check) / (whole - check)).toFixed(1)}% |`);
}
