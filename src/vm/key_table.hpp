#pragma once

#include <cstdint>
#include <vector>

namespace fivebyte::vm {

/// A map from integers to pointers. Every RETURN and READ looks in one, and std::unordered_map would divide each time.
template <class Value>
class KeyTable {
 public:
  Value* find(uint64_t key) const { return entries_[place_of(key)].value; }

  void insert(uint64_t key, Value* value) {
    if (2 * ++count_ > entries_.size()) grow();
    entries_[place_of(key)] = {key, value};
  }

  void clear() { *this = {}; }

 private:
  struct Entry {
    uint64_t key = 0;
    Value* value = nullptr;
  };

  size_t place_of(uint64_t key) const {
    constexpr uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    size_t place = key * golden_ratio >> shift_;
    while (entries_[place].value != nullptr && entries_[place].key != key) place = (place + 1) & (entries_.size() - 1);
    return place;
  }

  void grow() {
    std::vector<Entry> old(2 * entries_.size());
    old.swap(entries_);
    --shift_;
    for (const Entry& entry : old)
      if (entry.value != nullptr) entries_[place_of(entry.key)] = entry;
  }

  std::vector<Entry> entries_ = std::vector<Entry>(64);
  int shift_ = 64 - 6;
  size_t count_ = 0;
};

}  // namespace fivebyte::vm
