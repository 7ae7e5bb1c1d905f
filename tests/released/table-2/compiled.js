const {
  beginFinite: _beginFinite,
  beginMethod: _beginMethod,
  beginMissing: _beginMissing,
  beginOperation: _beginOperation,
  call: _call,
  callable: _callable,
  close: _close,
  elements: _elements,
  enter: _enter,
  finite: _finite,
  gate: _gate,
  guarded: _guarded,
  mayBeZero: _mayBeZero,
  method: _method,
  missing: _missing,
  notFinite: _notFinite,
  open: _open,
  operate: _operate,
  resume: _resume,
  retry: _retry
} = require("to-robust/helpers");
const {
  configure,
  context,
  faults
} = require("to-robust");
configure({
  warn: false
});
const ops = context({
  log: Math.log
});
function local(user, _p1, zero) {
  var _t0, _t1;
  let [{
    id
  }] = _elements((_t0 = _p1) ?? _missingAt(_t0, 0), [_t0 => _t0 ?? _missingAt(_t0, 1)]);
  return [(_t0 = (user ?? _missingAt(user, 2)).tags, (_t0 ?? _missingAt(_t0, 3)).length), id, _notFinite(_t1 = Math.sqrt(_t0 = zero === void 0 ? _operateAt(zero, 1, 5) : zero - 1)) ? _finiteAt(_t1, [_t0], "sqrt", 4) : _t1, isNaN(zero === void 0 || _mayBeZero(zero) ? _operateAt(zero, zero, 6) : zero / zero), _call(_gate.admits(_t1 = (_t0 = [2]).recude, _t0) ? _t1 : _methodAt(_t1, _t0, "recude", 7), _t0, Math.max)];
}
function global(_p0, zero) {
  var _t0, _t1;
  let {
    user: {
      name
    },
    tags
  } = (_t0 = (_t0 = _p0) ?? _resume(_beginMissingAt(_t0, 8, false)), {
    user: (_t1 = (_t1 = _t0.user) ?? _resume(_beginMissingAt(_t1, 9, false)), {
      name: _t1.name
    }),
    tags: _t0.tags
  });
  var _account, _returned;
  _returned = [name, _call(_gate.admits(_t0 = (tags ?? _resume(_account = _beginMissingAt(tags, 10, _account))).map, tags) ? _t0 : _resume(_account = _beginMethodAt(_t0, tags, "map", 10, _account)), tags, String), [...(tags ?? _resume(_account = _beginMissingAt(tags, 11, _account)))], _call(_gate.admits(_t0 = (ops ?? _resume(_account = _beginMissingAt(ops, 12, _account))).log, ops) ? _t0 : _resume(_account = _beginMethodAt(_t0, ops, "log", 12, _account)), ops, zero), (_t0 = -1, _notFinite(_t1 = zero === void 0 ? _resume(_account = _beginOperationAt(zero, _t0, 13, _account)) : zero ** _t0) ? _resume(_account = _beginFiniteAt(_t1, [zero, _t0], void 0, 13, _account)) : _t1), _mayBeZero(zero) ? _resume(_account = _beginOperationAt(6, zero, 14, _account)) : 6 / zero];
  _account && _close(_account);
  return _returned;
}
function rerun(text, zero) {
  var _t0;
  var _account,
    _at = 15;
  try {
    for (;;) try {
      if (_at = 16, _account && _enter(_account, _sites, 16)) return _account?.result;
      const share = total => total === void 0 || _mayBeZero(zero) ? _resume(_account = _beginOperationAt(total, zero, 17, _account)) : total / zero;
      if (_at = 18, _account && _enter(_account, _sites, 18)) return _account?.result;
      if (!_account?.skip) {
        return [_guarded(_sites, 19, _account, _gate.admits(_t0 = (text ?? _resume(_account = _beginMissingAt(text, 19, _account))).trim, text) ? _t0 : _resume(_account = _beginMethodAt(_t0, text, "trim", 19, _account)), text, []), _guarded(_sites, 20, _account, _callable(share, "share"), void 0, [6n])];
      }
      return;
    } catch (_error) {
      _retry(_account ??= _open(), _error, _sites, _at);
    }
  } finally {
    _account && _close(_account);
    _account = false;
  }
}
const results = [local(null, [], 0), global({}, 0), rerun(undefined, 0n)];
module.exports = Promise.resolve(results);
module.exports.functions = [...new Set(faults().map(record => record.function))];
function _beginFiniteAt(result, args, name, site, account) {
  return _beginFinite(_sites, result, args, name, site, account);
}
function _beginMethodAt(callee, receiver, key, site, account) {
  return _beginMethod(_sites, callee, receiver, key, site, account);
}
function _beginMissingAt(value, site, account) {
  return _beginMissing(_sites, value, site, account);
}
function _beginOperationAt(left, right, site, account) {
  return _beginOperation(_sites, left, right, site, account);
}
function _finiteAt(result, args, name, site) {
  return _finite(_sites, result, args, name, site);
}
function _methodAt(callee, receiver, key, site) {
  return _method(_sites, callee, receiver, key, site);
}
function _missingAt(value, site) {
  return _missing(_sites, value, site);
}
function _operateAt(left, right, site) {
  return _operate(_sites, left, right, site);
}
function _sites() {
  return [2, "source.js", "503704e5684d6c7a", ")*5_M(.0(JJHWHRP^([^,ZXX", "4(,(((((.(,((((.,(*", ">?33IS^0^>9A9OV^1^=)+D+3@", "(((((((*((*(*(((((()*", "(((((((((((((((()*+)*", ")((((((()(((((()())", "00(((()^d~lwfc}vrP00,(,((((((,,", "((*", "local", "global", "rerun", "share", "rerun"];
}
