#include "market/column_cache.hpp"

#include <algorithm>
#include <utility>

namespace glidelab {

struct ColumnCache::Family {
  std::vector<ColumnCache*> caches;
  std::size_t bytes = 0;
  std::uint64_t uses = 0;
};

ColumnCache::~ColumnCache() {
  clear();
  if (family_) std::erase(family_->caches, this);
}

void ColumnCache::clear() {
  for (const auto& [month, entries] : entries_) {
    for (const Entry& entry : entries) family_->bytes -= entry.bytes;
  }
  entries_.clear();
}

const std::shared_ptr<const void>& ColumnCache::use(Entry& entry) {
  entry.last_use = ++family_->uses;
  return entry.value;
}

void ColumnCache::add(int month, Entry entry) {
  Entry& added = entries_[month].emplace_back(std::move(entry));
  family_->bytes += added.bytes;
  use(added);
}

void ColumnCache::make_room_for(std::size_t bytes) {
  if (!family_) {
    thread_local const auto family = std::make_shared<Family>();
    family->caches.push_back(this);
    family_ = family;
  }
  if (family_->bytes + bytes <= kBudget) return;
  // Letting go of what someone still holds would free nothing.
  std::vector<Entry*> idle;
  for (ColumnCache* cache : family_->caches) {
    for (auto& [month, entries] : cache->entries_) {
      for (Entry& entry : entries) {
        if (entry.value.use_count() == 1) idle.push_back(&entry);
      }
    }
  }
  std::sort(idle.begin(), idle.end(),
            [](const Entry* a, const Entry* b) { return a->last_use < b->last_use; });
  // Some more, so that the next columns need no search.
  constexpr std::size_t kSlack = kBudget / 32;
  for (Entry* entry : idle) {
    if (family_->bytes + bytes + kSlack <= kBudget) break;
    family_->bytes -= entry->bytes;
    entry->value.reset();
  }
  for (ColumnCache* cache : family_->caches) {
    for (auto& [month, entries] : cache->entries_)
      std::erase_if(entries, [](const Entry& entry) { return !entry.value; });
  }
}

}  // namespace glidelab
