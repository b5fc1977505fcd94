#pragma once

#include "core/model/block_model.h"
#include "core/project/stages/stage_memo.h"

#include <map>
#include <typeindex>

namespace pitwright {

template <class Key>
using ValueOf = std::shared_ptr<const typename Key::Value>;

/// All that is worked out from one model. A stage is named by its key, a structure that holds just
/// its inputs, and so is computed again only when one of those changes. A key has:
///
///     using Value = ...;
///     std::shared_ptr<const Value> compute(Stages&, const Progress&, hints...) const;
///     bool operator==(const Key&) const = default;
///
/// compute() gets the stages before it from here. A hint may speed it, but must not change its
/// value. The latest value is held, or as many as the key's static mostHeld(model) says.
class Stages {
public:
    explicit Stages(std::shared_ptr<const BlockModel> model) : model_(std::move(model)) {}

    const std::shared_ptr<const BlockModel>& model() const { return model_; }

    /// From any thread. Throws Error, and is null if cancelled.
    template <class Key, class... Hints>
    ValueOf<Key> get(const Key& key, const Progress& progress = {}, const Hints&... hints) {
        std::size_t mostHeld = 1;
        if constexpr (requires { Key::mostHeld(*model_); }) {
            mostHeld = Key::mostHeld(*model_);
        }
        return memoOf<Key>().findOrCompute(key, mostHeld, progress,
                                           [&] { return key.compute(*this, progress, hints...); });
    }

    /// Null unless it is known already.
    template <class Key>
    ValueOf<Key> find(const Key& key) {
        return memoOf<Key>().find(key);
    }

    /// Those that ran to their end.
    template <class Key>
    std::size_t timesComputed() {
        return memoOf<Key>().timesComputed();
    }

private:
    template <class Key>
    StageMemo<Key>& memoOf() {
        const std::lock_guard lock(mutex_);
        std::shared_ptr<void>& memo = memos_[typeid(Key)];
        if (!memo) {
            memo = std::make_shared<StageMemo<Key>>();
        }
        return *static_cast<StageMemo<Key>*>(memo.get());
    }

    std::shared_ptr<const BlockModel> model_;
    std::mutex mutex_;
    std::map<std::type_index, std::shared_ptr<void>> memos_;
};

} // namespace pitwright
