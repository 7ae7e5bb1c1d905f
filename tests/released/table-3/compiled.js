const {
  argument: _argument,
  asDate: _asDate,
  asList: _asList,
  asNumber: _asNumber,
  asText: _asText,
  beginConvert: _beginConvert,
  beginMissing: _beginMissing,
  beginRender: _beginRender,
  call: _call,
  close: _close,
  convert: _convert,
  endRender: _endRender,
  gate: _gate,
  hole: _hole,
  iterable: _iterable,
  missing: _missing,
  newDate: _newDate,
  part: _part,
  partHole: _partHole,
  plainly: _plainly,
  plus: _plus,
  read: _read,
  result: _result,
  resume: _resume,
  shown: _shown,
  textHole: _textHole
} = require("to-robust/helpers");
const {
  configure,
  faults
} = require("to-robust");
configure({
  warn: false
});
const React = {
  createElement: (tag, props, ...children) => [props, children]
};
const refuse = value => value ?? JSON.parse("{");
function wide(price, tags) {
  var _t0;
  var _account, _returned;
  _returned = [_call(_gate.admits(_t0 = (price ?? _resume(_account = _beginMissingAt(price, 0, _account))).toFixed, price) ? _t0 : _resume(_account = _beginConvertAt(_t0, price, "toFixed", 0, _account)), price, 1), [...(_iterable(tags) ? tags : _resume(_account = _beginMissingAt(tags, 1, _account)))]];
  _account && _close(_account);
  return _returned;
}
function local(year) {
  var _t0;
  return _call(_gate.admits(_t0 = (year ?? _missingAt(year, 2)).trim, year) ? _t0 : _convertAt(_t0, year, "trim", 2), year);
}
function Card(_p0) {
  var _t0, _t1;
  var _outer = _beginRender();
  try {
    let {
      user: {
        name
      },
      rows,
      day,
      price
    } = (_t0 = _read(_p0, _views, 0), {
      user: (_t1 = _read(_t0.user, _views, 1), {
        name: _t1.name
      }),
      rows: _t0.rows,
      day: _t0.day,
      price: _t0.price
    });
    const count = _asText(rows, _views, 3).length;
    const label = () => `${_part(name, _views, 4)} of ${_partHole(() => refuse(_argument(day)), _views, 5)}`;
    try {
      _plainly(() => refuse(1));
    } catch {}
    return /*#__PURE__*/React.createElement("p", {
      id: _hole(() => _read(_result(refuse(_argument(day))), _views, 7).id, _views, 6),
      title: /*@once*/_shown(_plus(name, price, _views, 9), _views, 8)
    }, /*@once*/_shown(count, _views, 10), _textHole(() => label(), _views, 11), _textHole(() => _asList(rows, _views, 13).map(String), _views, 12), _textHole(() => _asText(name, _views, 15)?.trim(), _views, 14) || "nobody", _textHole(() => _asNumber(price, _views, 17).toFixed(1), _views, 16), _textHole(() => _asDate(_newDate(Date, day), _views, 19).getFullYear(), _views, 18));
  } finally {
    _endRender(_outer);
  }
}
module.exports = Promise.resolve([wide("2", {}), local(1999), Card({
  user: null,
  day: null,
  price: "3"
})]);
module.exports.faults = faults();
function _beginConvertAt(callee, receiver, key, site, account) {
  return _beginConvert(_sites, callee, receiver, key, site, account);
}
function _beginMissingAt(value, site, account) {
  return _beginMissing(_sites, value, site, account);
}
function _convertAt(callee, receiver, key, site) {
  return _convert(_sites, callee, receiver, key, site);
}
function _missingAt(value, site) {
  return _missing(_sites, value, site);
}
function _sites() {
  return [2, "source.jsx", "1a2fd9bc896235bc", "HW", ":(2", "3I2", "*()", "", ")()", ",(,", "", "wide", "local"];
}
function _views() {
  return [3, "source.jsx", "1a2fd9bc", "(U7JU?(^39,0)()CB*CM(()=42.1K(CK(10*10*10*:[0*^H10*:10*:", "Card", "label", "Card"];
}
