#pragma once

#include <memory>
#include <span>
#include <vector>

namespace fivebyte::machine {

/// A queue whose copies share its items, so that a checkpoint of a long tape or script costs only a position.
template <class Item>
class SharedQueue {
 public:
  std::span<const Item> waiting() const {
    return items_ ? std::span(*items_).subspan(taken_) : std::span<const Item>();
  }
  bool empty() const { return waiting().empty(); }
  const Item& front() const { return (*items_)[taken_]; }

  Item take() { return (*items_)[taken_++]; }
  void drop(size_t count) { taken_ += count; }

  void append(std::span<const Item> more) {
    std::vector<Item> all(waiting().begin(), waiting().end());
    all.insert(all.end(), more.begin(), more.end());
    items_ = std::make_shared<const std::vector<Item>>(std::move(all));
    taken_ = 0;
  }

 private:
  std::shared_ptr<const std::vector<Item>> items_;
  size_t taken_ = 0;
};

}  // namespace fivebyte::machine
