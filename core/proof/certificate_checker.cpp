#include "core/proof/certificate_checker.h"

#include "core/proof/extreme_checker.h"

namespace pitwright {

Verdict checkCertificate(const Certificate& certificate) {
    FlowLedger ledger(certificate);
    Verdict verdict = ledger.check();
    if (verdict.proven() && !certificate.progress.cancelled()) {
        verdict = checkExtreme(ledger);
    }
    return certificate.progress.cancelled() ? Verdict{"the check was cancelled"} : verdict;
}

} // namespace pitwright
