import { useEffect, useState } from "react";
import { faults, onFault } from "to-robust";

export function FaultLog() {
  const [records, setRecords] = useState([]);
  useEffect(() => {
    // A fault is often met while another component renders, when no state may be set.
    const refresh = () => queueMicrotask(() => setRecords(faults()));
    refresh();
    return onFault(refresh);
  }, []);
  return (
    <table>
      <thead>
        <tr>
          <th>Faults so far</th>
          <th>Function</th>
          <th>Place</th>
          <th>Outcome</th>
        </tr>
      </thead>
      <tbody>
        {records.map((record, index) => (
          <tr key={index}>
            <td>{record.kind}</td>
            <td>{record.function}</td>
            <td>{`${record.file}:${record.line}:${record.column}`}</td>
            <td>{record.outcome}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
