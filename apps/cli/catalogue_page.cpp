#include "cli/catalogue_page.hpp"

#include <fmt/core.h>

#include "language/utf8.hpp"

namespace fivebyte::cli {
namespace {

constexpr std::string_view catalogue_page_start = R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="fivebyte catalogue 1">
<title>Catalogue</title>
<link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark; font: 15px/1.4 system-ui, sans-serif; --edge: #8886; }
body { margin: 0; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center;
  padding: .7rem 1rem; background: Canvas; border-bottom: 1px solid var(--edge); }
h1 { margin: 0; font-size: 1.2rem; }
input, select { font: inherit; padding: .3rem .5rem; }
input { flex: 1 1 14rem; max-width: 32rem; }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 1rem; padding: 1rem;
  align-items: start; }
article { padding: .7rem; border: 1px solid var(--edge); border-radius: .4rem; min-width: 0; overflow-wrap: anywhere;
  content-visibility: auto; contain-intrinsic-size: auto 26rem; scroll-margin-top: 5rem; }
article:has(.listing[open]) { grid-column: span 2; }
@media (max-width: 48rem) { article:has(.listing[open]) { grid-column: auto; } }
article:target { outline: 2px solid Highlight; }
h2 { margin: 0; font-size: 1.1rem; }
p { margin: .3rem 0; }
figure { margin: .4rem 0; }
img { display: block; max-width: 100%; height: auto; image-rendering: pixelated; }
pre { max-height: 28rem; margin: .3rem 0; overflow: auto; white-space: pre-wrap; font-size: .8rem; }
ol { margin: .3rem 0; font-size: .85rem; }
summary { cursor: pointer; }
details details { margin-left: 1rem; }
.place, figcaption { font-size: .85rem; opacity: .75; }
.error, .refused, .warning { padding-left: .5rem; border-left: 3px solid #d33; }
.warning { border-color: #d90; }
</style>
<header>
<h1>Catalogue</h1>
<input type="search" id="words" placeholder="Search names, blocks and listings" aria-label="Search" autofocus>
<select id="kind" aria-label="Which to show">
<option value="">Everything
<option value="finished">Finished
<option value="waiting">Waiting for input or tape
<option value="running">Still running
<option value="error">Ended with an error
<option value="basic">BASIC alone
<option value="code">With machine code
<option value="picture">With a loading screen
<option value="original">Without duplicates
<option value="duplicate">Duplicates
<option value="unreadable">Unreadable
</select>
<output id="count"></output>
</header>
<main>
)";

constexpr std::string_view catalogue_page_end = R"(</main>
<script>
const [words, kind, count] = ["words", "kind", "count"].map((id) => document.getElementById(id));
const cards = [...document.querySelectorAll("article")];
let texts;
function show() {
  const wanted = words.value.toLowerCase().split(/\s+/).filter(Boolean);
  if (wanted.length > 0) texts ??= cards.map((card) => card.textContent.toLowerCase());
  cards.forEach((card, i) => {
    const isOfKind = kind.value === "" || card.dataset.kinds.split(" ").includes(kind.value);
    card.hidden = !isOfKind || !wanted.every((word) => texts[i].includes(word));
  });
  count.value = `${cards.filter((card) => !card.hidden).length} of ${cards.length}`;
}
words.oninput = kind.onchange = show;
onhashchange = () => {
  words.value = kind.value = "";
  show();
  document.querySelector(":target")?.scrollIntoView();
};
show();
</script>
</html>
)";

/// All that comes from a file goes through this, so that it stays text.
std::string as_html(std::string_view text) {
  std::string html;
  for (const char c : language::harmless(text)) {
    switch (c) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      default: html += c;
    }
  }
  return html;
}

std::string paragraph_html(std::string_view kind, std::string_view text) {
  return fmt::format("<p class=\"{}\">{}</p>\n", kind, as_html(text));
}

std::string picture_html(const std::string& path, std::string_view caption) {
  if (path.empty()) return "";
  return fmt::format(
      "<figure><img src=\"{}\" alt=\"\" width=\"320\" height=\"256\" loading=\"lazy\">"
      "<figcaption>{}</figcaption></figure>\n",
      path, caption);
}

std::string folded_html(std::string_view kind, std::string_view summary, const std::string& html) {
  return fmt::format("<details class=\"{}\"><summary>{}</summary>\n{}</details>\n", kind, as_html(summary), html);
}

std::string program_html(const CataloguedProgram& program) {
  std::string html;
  if (program.run) {
    html += picture_html(program.run->screen, "After running");
    html += paragraph_html(program.run->kind, program.run->ending);
    if (program.run->needs_original_rom) html += paragraph_html("warning", "It may need the original ROM");
  }
  const std::string_view use = machine_code_use(program);
  if (use != "none")
    html += paragraph_html("code", use == "ran" ? "Machine code ran" : "It has a USR that was not reached");
  if (!program.listing.empty())
    html += folded_html("listing", "Listing", "<pre>" + as_html(program.listing) + "</pre>");
  return html;
}

std::string blocks_html(const Contents& contents) {
  if (contents.blocks().empty()) return "";
  std::string items;
  for (const formats::TapeBlock& block : contents.blocks()) items += "<li>" + as_html(block_text(block)) + "</li>\n";
  return folded_html("blocks", fmt::format("Blocks ({})", contents.blocks().size()), "<ol>" + items + "</ol>");
}

std::string link_html(std::string_view relation, const std::optional<EarlierEntry>& earlier) {
  if (!earlier) return "";
  return fmt::format("<p>{} <a href=\"#e{}\">{}</a></p>\n", relation, earlier->number, as_html(earlier->place));
}

std::string contents_html(const CatalogueEntry& entry, const Contents& contents, const Likeness& likeness) {
  constexpr size_t most_warnings = 5;
  std::string html = picture_html(entry.loading_screen, "While loading");
  html += entry.programs.empty() ? paragraph_html("none", "No BASIC program") : program_html(entry.programs[0]);
  for (size_t i = 1; i < entry.programs.size(); ++i)
    html += folded_html("program", fmt::format("Program {}: {}", i + 1, entry.programs[i].name),
                        program_html(entry.programs[i]));
  html += blocks_html(contents);
  for (size_t i = 0; i < std::min(contents.input.diagnostics.size(), most_warnings); ++i)
    html += paragraph_html("warning", contents.input.diagnostics[i].message);
  return html + link_html("A duplicate of", likeness.duplicate_of) +
         link_html("The same BASIC as", likeness.same_basic_as);
}

/// The values of the page's menu under which the entry is shown.
std::string kinds_of(const CatalogueEntry& entry, const Likeness& likeness) {
  if (!entry.contents) return "unreadable";
  std::string kinds = likeness.duplicate_of ? "duplicate" : "original";
  if (!entry.loading_screen.empty()) kinds += " picture";
  bool has_code = false;
  for (const CataloguedProgram& program : entry.programs) {
    has_code |= machine_code_use(program) != "none";
    if (program.run) kinds += " " + program.run->kind;
  }
  return entry.programs.empty() ? kinds : kinds + (has_code ? " code" : " basic");
}

}  // namespace

std::string_view machine_code_use(const CataloguedProgram& program) {
  if (program.run && program.run->ran_machine_code) return "ran";
  return program.has_usr ? "present" : "none";
}

std::string_view page_start() { return catalogue_page_start; }

std::string page_entry(size_t number, const CatalogueEntry& entry, const Likeness& likeness) {
  const std::string body = entry.contents ? contents_html(entry, *entry.contents, likeness)
                                          : paragraph_html("error", "It cannot be read") +
                                                folded_html("why", "Why", "<pre>" + as_html(entry.error) + "</pre>");
  return fmt::format("<article id=\"e{}\" data-kinds=\"{}\">\n<h2>{}</h2>\n{}{}</article>\n", number,
                     kinds_of(entry, likeness), as_html(entry.title), paragraph_html("place", entry.place()), body);
}

std::string_view page_end() { return catalogue_page_end; }

}  // namespace fivebyte::cli
