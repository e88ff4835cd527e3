// Files written, pictures and sound.
#include <gtest/gtest.h>
#include <png.h>
#include <z80ex/z80ex.h>

#include <numeric>

#include "formats/error.hpp"
#include "formats/png.hpp"
#include "formats/tape_sound.hpp"
#include "formats/wav.hpp"
#include "platform/files.hpp"
#include "scratch_folder.hpp"

namespace fivebyte::formats {
namespace {

namespace fs = std::filesystem;

constexpr size_t wav_header_size = 44;

using Files = ScratchFolder;

TEST_F(Files, AreReplacedThroughLinksWithTheirPermissions) {
  put("real", "old");
  fs::permissions(path("real"), fs::perms::owner_all);
  fs::create_symlink("real", path("link"));
  platform::write_file(path("link"), as_bytes("new"));
  EXPECT_EQ(get("real"), "new");
  EXPECT_EQ(fs::status(path("real")).permissions(), fs::perms::owner_all);
  EXPECT_TRUE(platform::is_same_file(path("link"), path("real")));
  EXPECT_EQ(file_count(), 2);
}

TEST_F(Files, FailuresThrow) {
  EXPECT_THROW(platform::write_file(path("no/such"), {}), UserError);
  EXPECT_THROW(platform::write_file(path(""), {}), UserError);
  EXPECT_THROW(platform::read_file(path("none")), UserError);
  EXPECT_THROW(platform::read_file("/dev/zero"), UserError);
  EXPECT_EQ(file_count(), 0);
}

Bytes decoded_png(const Bytes& file) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  png_image_begin_read_from_memory(&image, file.data(), file.size());
  image.format = PNG_FORMAT_RGB;
  Bytes pixels(PNG_IMAGE_SIZE(image));
  png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr);
  return pixels;
}

TEST(Png, KeepsEveryPixel) {
  const Bytes pixels = {4, 5, 6, 1, 2, 3, 4, 5, 6};
  EXPECT_EQ(decoded_png(indexed_png(1, 3, Bytes{1, 0, 1}, Bytes{1, 2, 3, 4, 5, 6})), pixels);
}

TEST(Wav, HasAPcmHeader) {
  using namespace std::string_view_literals;
  EXPECT_EQ(as_text(wav(std::vector<int16_t>{1, -2}, 256)),
            "RIFF\x28\0\0\0WAVEfmt \x10\0\0\0\1\0\1\0\0\1\0\0\0\2\0\0\2\0\x10\0data\4\0\0\0\1\0\xFE\xFF"sv);
}

TEST(TapeSound, HasTheRomsPulses) {
  const Bytes file = tape_sound({{0x00}, {0xFF}});
  const size_t leaders = size_t{8063 + 3223} * 2168;
  const double tstates = leaders + 2 * (667 + 735 + 945 + 3'500'000) + 16 * (855 + 1710);
  EXPECT_NEAR(file.size() - wav_header_size, tstates * 44'100 / 3'500'000, 2);
  int edges = 0;
  for (size_t i = wav_header_size + 1; i + 1 < file.size(); ++i) edges += file[i] != file[i - 1] ? 1 : 0;
  EXPECT_EQ(edges, 8063 + 3223 + 2 * (2 + 16 + 1) + 1);
}

/// A Z80 with the ROM, whose EAR socket hears a .wav file.
class Listener {
 public:
  Listener(Bytes rom, Bytes sound) : memory_(std::move(rom)), sound_(std::move(sound)) { memory_.resize(0x10000); }
  Listener(const Listener&) = delete;
  ~Listener() { z80ex_destroy(cpu_); }

  /// Nothing if LD-BYTES fails.
  Bytes load(uint8_t flag, uint16_t length) {
    constexpr uint16_t ld_bytes = 0x0556;
    constexpr uint16_t sa_ld_ret = 0x053F;
    constexpr uint16_t destination = 0x8000;
    constexpr uint8_t carry = 1;
    z80ex_set_reg(cpu_, regAF, flag << 8 | carry);
    z80ex_set_reg(cpu_, regDE, length);
    z80ex_set_reg(cpu_, regIX, destination);
    z80ex_set_reg(cpu_, regSP, 0x7FF0);
    z80ex_set_reg(cpu_, regPC, ld_bytes);
    while (z80ex_get_reg(cpu_, regPC) != sa_ld_ret && position() < sound_.size()) tstates_ += z80ex_step(cpu_);
    if (position() >= sound_.size() || (z80ex_get_reg(cpu_, regAF) & carry) == 0) return {};
    return {&memory_[destination], &memory_[destination + length]};
  }

 private:
  size_t position() const { return wav_header_size + tstates_ * 44'100 / 3'500'000; }

  static Listener& self(void* data) { return *static_cast<Listener*>(data); }
  static uint8_t read(Z80EX_CONTEXT*, uint16_t at, int, void* data) { return self(data).memory_[at]; }
  static void write(Z80EX_CONTEXT*, uint16_t at, uint8_t byte, void* data) { self(data).memory_[at] = byte; }
  static uint8_t in(Z80EX_CONTEXT*, uint16_t, void* data) {
    return self(data).sound_[self(data).position()] > 128 ? 0xFF : 0xBF;
  }
  static void out(Z80EX_CONTEXT*, uint16_t, uint8_t, void*) {}

  Bytes memory_;
  Bytes sound_;
  uint64_t tstates_ = 0;
  Z80EX_CONTEXT* cpu_ = z80ex_create(read, this, write, this, in, this, out, this, nullptr, this);
};

TEST(TapeSound, IsLoadedByTheRom) {
  const char* rom = std::getenv("FIVEBYTE_ROM");
  if (rom == nullptr) GTEST_SKIP() << "FIVEBYTE_ROM is not set";
  Bytes code(1000);
  std::iota(code.begin(), code.end(), 0);
  const language::Blocks blocks = language::code_blocks("every byte", 0x8000, code);
  Listener spectrum(platform::read_file(rom), tape_sound(blocks));
  EXPECT_EQ(spectrum.load(language::header_flag, 17), Bytes(blocks[0].begin() + 1, blocks[0].end() - 1));
  EXPECT_EQ(spectrum.load(language::data_flag, code.size()), code);
}

}  // namespace
}  // namespace fivebyte::formats
