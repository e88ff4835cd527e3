// Emscripten's library for the functions that page.hpp declares. They pass everything on to a `Page`, of worker.ts.
mergeInto(LibraryManager.library, {
  page_argument_size: function (index) {
    return Module.page.arguments[index].length;
  },
  page_copy_argument: function (index, to) {
    HEAPU8.set(Module.page.arguments[index], to);
  },
  page_reply: function (bytes, size) {
    Module.page.reply(HEAPU8.slice(bytes, bytes + size));
  },
  page_show: function (rgba, size) {
    Module.page.show(HEAPU8.slice(rgba, rgba + size));
  },
  page_play: function (samples, count, rate) {
    Module.page.play(HEAP16.slice(samples / 2, samples / 2 + count), rate);
  },
  page_hush: function () {
    Module.page.hush();
  },
});
