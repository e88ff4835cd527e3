#include "formats/named_content.hpp"

#include "formats/encodings.hpp"
#include "formats/error.hpp"
#include "formats/screen_file.hpp"

namespace fivebyte::formats {

void decode_named_content(listing::FileRequest::Kind kind, listing::FileAnswer& answer) {
  if (kind == listing::FileRequest::Kind::screen) {
    const ScreenFile picture = read_screen(answer.content, answer.name);
    answer.content = picture.screen;
    answer.doubt = clash_warning(picture);
  } else if (kind == listing::FileRequest::Kind::text) {
    const auto text = decode_text(answer.content);
    if (!text) throw UserError("it is not text");
    answer.content.assign(text->utf8.begin(), text->utf8.end());
  }
}

}  // namespace fivebyte::formats
