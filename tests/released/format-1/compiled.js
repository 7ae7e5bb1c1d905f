const {
  attempt: _attempt,
  beginMethod: _beginMethod,
  beginOperation: _beginOperation,
  call: _call,
  callable: _callable,
  close: _close,
  enter: _enter,
  gate: _gate,
  isPromise: _isPromise,
  mayBeZero: _mayBeZero,
  method: _method,
  open: _open,
  operate: _operate,
  resume: _resume,
  retry: _retry,
  settle: _settle
} = require("to-robust/helpers");
const {
  configure,
  context,
  defaultStrategies,
  returnEarly
} = require("to-robust");
configure({
  strategies: [...defaultStrategies, returnEarly({
    value: [NaN, {
      big: 1n
    }]
  })],
  warn: false
});
const ops = context({
  add: (a, b) => a + b
});
const share = (total, parts) => total / parts;
function local(a, b) {
  var _t0, _t1;
  return [a === void 0 || _mayBeZero(b) ? _operateAt(a, b, 0) : a / b, a === void 0 || b === void 0 ? _operateAt(a, b, 1) : a - b, _call(_gate.admits(_t1 = (_t0 = [a]).indexof, _t0) ? _t1 : _methodAt(_t1, _t0, "indexof", 2), _t0, a)];
}
async function global(a, b) {
  var _t0;
  var _account;
  try {
    var _returned;
    _returned = [a === void 0 || _mayBeZero(b) ? _resume(_account = _beginOperationAt(a, b, 3, _account)) : a / b, _call(_gate.admits(_t0 = ops.ad, ops) ? _t0 : _resume(_account = _beginMethodAt(_t0, ops, "ad", 4, _account)), ops, a)];
    return _settle(_returned, _account);
  } catch (_error) {
    _account = false;
    throw _error;
  } finally {
    _account && _close(_account);
  }
}
async function rerun(parts, text) {
  var _t0, _t1;
  var _account,
    _at = 5;
  try {
    for (;;) try {
      var _returned;
      _exit: {
        if (_at = 6, _account && _enter(_account, _sites, 6)) {
          _returned = _account?.result;
          break _exit;
        }
        if (!_account?.skip) {
          {
            _returned = text ? _attempt(_sites, 7, _account, _gate.admits(_t1 = (_t0 = JSON).parse, _t0) ? _t1 : _resume(_account = _beginMethodAt(_t1, _t0, "parse", 7, _account)), _t0, text) : _attempt(_sites, 8, _account, _callable(share, "share"), void 0, 6n, parts);
            break _exit;
          }
        }
        _returned = void 0;
      }
      if (_isPromise(_returned)) {
        await 0;
        return await _returned;
      }
      return _settle(_returned, _account);
      return;
    } catch (_error) {
      _retry(_account ??= _open(), _error, _sites, _at);
    }
  } finally {
    _account && _close(_account);
  }
}
module.exports = Promise.all([local(6), global(6), rerun(0n), rerun(1n, "{")]);
function _beginMethodAt(callee, receiver, key, site, account) {
  return _beginMethod(_sites, callee, receiver, key, site, account);
}
function _beginOperationAt(left, right, site, account) {
  return _beginOperation(_sites, left, right, site, account);
}
function _methodAt(callee, receiver, key, site) {
  return _method(_sites, callee, receiver, key, site);
}
function _operateAt(left, right, site) {
  return _operate(_sites, left, right, site);
}
function _sites() {
  return [1, "source.js", "cab5939f31165fa3", "0.(PH^(ZXX", ":((2(.,", "3:A3:)+9L", "((*(*((*+", "(((((())*"];
}
