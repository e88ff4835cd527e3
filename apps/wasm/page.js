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
});
