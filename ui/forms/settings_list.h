#pragma once

#include "ui/forms/bound_panel.h"

#include <QFormLayout>

namespace pitwright {

/// A plain form of some settings, beside a page's results.
class SettingsList : public BoundPanel {
public:
    SettingsList(Document& document, std::vector<std::string> keys)
        : BoundPanel(document), keys_(std::move(keys)) {
        setFixedWidth(300);
    }

private:
    QStringList shape() const override { return {}; }
    void build(QFormLayout& form) override {
        form.setContentsMargins({});
        for (const std::string& key : keys_) {
            addSetting(form, key);
        }
    }

    std::vector<std::string> keys_;
};

} // namespace pitwright
