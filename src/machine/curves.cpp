// Arcs and circles, which the ROM draws as short lines. Each operation rounds, so their order is the ROM's.
#include <cstdlib>
#include <fivebyte/functions.hpp>
#include <tuple>

#include "machine/graphics.hpp"
#include "machine/stack.hpp"

namespace fivebyte::machine {
namespace {

using fivebyte::detail::half;

constexpr Number one = Number::from_integer(1), two = Number::from_bits(0x82'00000000),
                 full_turn = Number::from_bits(0x83'490FDAA2);

bool is_below_one(Number full_form) { return full_form.exponent() < 0x81; }

struct Point {
  Number x, y;
};

/// CD-PRMS1, 247Dh.
struct Chords {
  int count;
  Number angle;      // that each turns through
  Number half_sine;  // the sine of half of that
  Number sine, cosine;
};

class Curve {
 public:
  explicit Curve(Machine& m) : m_(m) {}

  void arc();
  void circle();

 private:
  Number plus(Number a, Number b) const { return value_of(add(a, b, m_.fixes)); }
  Number minus(Number a, Number b) const { return value_of(subtract(a, b, m_.fixes)); }
  Number over(Number a, Number b) const { return value_of(divide(a, b, m_.fixes)); }
  Number sine(Number a) const { return value_of(sin(a, m_.fixes)); }
  static Number times(Number a, Number b) { return value_of(multiply(a, b)); }

  /// The room that rounding needs has been tested with the rest.
  RoundedInteger distance(Number to, Number from) const {
    RoundedInteger rounded = round_to_integer(minus(to, from), m_.fixes);
    if (rounded.error != Error::none) raise(report_for(rounded.error));
    if (rounded.overflow || rounded.magnitude > 0xFF) raise(Report::integer_out_of_range);
    return rounded;
  }

  Point pen() const {
    return {Number::from_integer(m_.memory[sysvar::coord_x]), Number::from_integer(m_.memory[sysvar::coord_y])};
  }

  void stack(Point point) {
    put_back(m_, point.x);
    put_back(m_, point.y);
  }

  Point pop_point() {
    const Number y = pop(m_);
    return {pop(m_), y};
  }

  void straight(Point offset) {
    stack(offset);
    draw_line(m_);
  }

  Chords chords(Number size, Number angle) const;
  Point turned(Point chord, Number sine, Number cosine) const;
  int follow_quickly(const Chords& chords, Point& from, Point& chord);
  void follow(const Chords& chords, Point from, Point chord, Point end);

  Machine& m_;
};

Chords Curve::chords(Number size, Number angle) const {
  constexpr int most = 252;
  const Number wanted = abs(over(angle, over(two, value_of(sqr(size, m_.fixes)))));
  const RoundedInteger rounded = round_to_integer(wanted, m_.fixes);
  if (rounded.error != Error::none) raise(report_for(rounded.error));
  const int count = rounded.overflow ? most : std::min((rounded.magnitude & ~3) + 4, most);
  m_.bill.add(Cost::curve);
  const Number each = over(angle, Number::from_integer(count));
  const Number whole_sine = sine(each), half_sine = sine(times(each, half));
  const Number square = times(half_sine, half_sine);
  return {count, each, half_sine, whole_sine, negate(minus(plus(square, square), one))};
}

Point Curve::turned(Point chord, Number sine, Number cosine) const {
  return {minus(times(chord.x, cosine), times(chord.y, sine)), plus(times(chord.x, sine), times(chord.y, cosine))};
}

/// What `follow` does, with the numbers kept unpacked. It stops short of a chord that has anything unusual about it,
/// and gives that chord's number.
[[gnu::flatten]] int Curve::follow_quickly(const Chords& chords, Point& from, Point& chord) {
  using fivebyte::detail::Signed;
  fivebyte::detail::QuickCalculation c(m_.fixes);
  Signed sine = c.operand(chords.sine), cosine = c.operand(chords.cosine);
  Signed x = c.operand(from.x), y = c.operand(from.y), across = c.operand(chord.x), up = c.operand(chord.y);
  const auto from_pen = [&](Signed to, ByteVariable pen) {
    Signed offset = c.subtract(to, Signed::normalised(m_.memory[pen], fivebyte::detail::exponent_bias + 32));
    auto [whole, is_sure] = fivebyte::detail::quick_nearest(offset.mantissa(), offset.exponent());
    if (!is_sure || std::abs(whole) > 0xFF) c.give_up();
    return RoundedInteger{static_cast<uint16_t>(std::abs(whole)), whole < 0};
  };
  int drawn = 1;
  for (; drawn < chords.count; ++drawn) {
    Signed next_across = drawn > 1 ? c.subtract(c.multiply(across, cosine), c.multiply(up, sine)) : across;
    Signed next_up = drawn > 1 ? c.add(c.multiply(across, sine), c.multiply(up, cosine)) : up;
    Signed next_x = c.add(x, next_across), next_y = c.add(y, next_up);
    Pair offset{from_pen(next_x, sysvar::coord_x), from_pen(next_y, sysvar::coord_y)};
    if (c.gave_up()) break;
    m_.bill.add(Cost::chord);
    detail::draw_segment(m_, offset);
    std::tie(x, y, across, up) = std::tie(next_x, next_y, next_across, next_up);
  }
  if (drawn == 1) return drawn;
  from = {x.packed(), y.packed()};
  chord = {across.packed(), up.packed()};
  return drawn;
}

/// DRW-STEPS, 2420h.
void Curve::follow(const Chords& chords, Point from, Point chord, Point end) {
  for (int drawn = follow_quickly(chords, from, chord); drawn < chords.count; ++drawn) {
    m_.bill.add(Cost::chord);
    if (drawn > 1) chord = turned(chord, chords.sine, chords.cosine);
    from = {plus(from.x, chord.x), plus(from.y, chord.y)};
    RoundedInteger up = distance(from.y, pen().y);
    detail::draw_segment(m_, {distance(from.x, pen().x), up});
  }
  straight({minus(end.x, pen().x), minus(end.y, pen().y)});
}

void Curve::arc() {
  test_room(m_, needed::half_angle);
  const Number angle = pop(m_), half_sine = sine(times(angle, half));
  const Point offset = pop_point();
  if (half_sine.is_zero()) return straight(offset);
  const Number size = restack(abs(over(plus(abs(offset.x), abs(offset.y)), half_sine)));
  if (is_below_one(size)) return straight(offset);

  test_room(m_, needed::arc + 3 * number_size);
  const Chords each = chords(size, angle);
  const Number scale = over(each.half_sine, half_sine);
  const Point scaled{times(offset.x, scale), times(offset.y, scale)};
  const Number lean = times(minus(angle, each.angle), half);
  const Number lean_sine = sine(lean), lean_cosine = value_of(cos(lean, m_.fixes));
  const Point chord{plus(times(scaled.y, lean_sine), times(lean_cosine, scaled.x)),
                    minus(times(scaled.y, lean_cosine), times(scaled.x, lean_sine))};
  if (is_below_one(plus(abs(chord.y), abs(chord.x)))) return straight(offset);
  follow(each, pen(), chord, {plus(offset.x, pen().x), plus(offset.y, pen().y)});
}

void Curve::circle() {
  const Number radius = restack(abs(pop(m_)));
  if (is_below_one(radius)) return plot(m_);
  test_room(m_, needed::circle + number_size);
  const Chords each = chords(radius, full_turn);
  const Number half_chord = times(radius, each.half_sine);
  if (half_chord.exponent() < half.exponent()) return plot(m_);
  const Point centre = pop_point();
  const Number y = minus(centre.y, half_chord);
  const Point start{plus(centre.x, radius), y};
  stack(start);
  const uint8_t start_y = pop_byte(m_, pushed::circle_start);
  m_.memory.set(sysvar::coord_x, pop_byte(m_, pushed::circle_start + pushed::pair));
  m_.memory.set(sysvar::coord_y, start_y);
  follow(each, start, {Number(), half_chord.with_exponent(half_chord.exponent() + 1)}, start);
}

}  // namespace

void draw_arc(Machine& m) { Curve(m).arc(); }
void draw_circle(Machine& m) { Curve(m).circle(); }

}  // namespace fivebyte::machine
