/** Allowed and blocked differ in lightness as well as hue, and are always named, so colour is never the only sign. */
export const STYLES = `
:root { --ink: #17212b; --quiet: #566270; --line: #dfe4ea; --link: #1558b0; color-scheme: light; }
.allowed { --mark: #5fb89a; --text: #0d6248; --wash: #e3f5ee; }
.transformed { --mark: #3f74d1; --text: #1f4b9a; --wash: #e6eefc; }
.blocked { --mark: #b92f35; --text: #a01d24; --wash: #fce9e9; }
.unenforced, .warning { --mark: #f0a92e; --text: #7d4e00; --wash: #fdf1d8; }
.event { --mark: #98a3b0; --text: #3f4a57; --wash: #edf0f4; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; background: #f5f7f9; color: var(--ink); font: 14px/1.45 -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif; }
main { max-width: 1240px; margin: auto; padding: 28px 24px; display: grid; gap: 16px; grid-template-columns: minmax(0, 1fr); }
h1, h2, p, ul, dl, dd { margin: 0; padding: 0; }
h1 { font-size: 26px; }
h2 { font-size: 17px; margin-bottom: 10px; }
h2 small { margin-left: 6px; color: var(--quiet); font-size: 13px; font-weight: normal; }
ul { list-style: none; }
p, li, dd, td { overflow-wrap: anywhere; }
section, .totals li { background: white; border: 1px solid var(--line); border-radius: 8px; padding: 16px 20px; }
button { padding: 0; border: 0; background: none; color: var(--link); font: inherit; text-align: left; cursor: pointer; }
button:hover { text-decoration: underline; }
.quiet { color: var(--quiet); }
.warning { color: var(--text); font-weight: 600; }
.id, dd { font-family: ui-monospace, Consolas, 'Liberation Mono', monospace; font-size: 12.5px; }
.tag { padding: 0 5px; border: 1px solid var(--line); border-radius: 4px; color: var(--quiet); font-size: 11px; white-space: nowrap; }
.badge { padding: 2px 8px; border-radius: 10px; background: var(--wash); color: var(--text); font-size: 12px; font-weight: 600; white-space: nowrap; }
.heading { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 16px; }
.scroll { overflow-x: auto; }
rect { fill: var(--mark); }

#verdict { border-color: var(--mark); background: var(--wash); }
#verdict h2 { margin-bottom: 4px; color: var(--text); font-size: 19px; }
#verdict ul { margin: 6px 0 6px 20px; list-style: disc; }

#custody dd { font: inherit; }

.totals { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(136px, 1fr)); }
.totals li { padding: 12px 20px; }
.totals b { display: block; color: var(--text); font-size: 26px; line-height: 1.2; }
.totals p { font-size: 12.5px; }

.legend { display: flex; flex-wrap: wrap; gap: 0 16px; font-size: 13px; }
.legend li::before { content: ''; display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; background: var(--mark); }
#chart svg { display: block; width: 100%; min-width: 720px; }
#chart line { stroke: var(--line); }
#chart text { fill: var(--quiet); font-size: 12px; }

.pair { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); }
.lineage { max-height: 260px; overflow-y: auto; }
.reasons li { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) 52px; gap: 0 10px; align-items: center; padding: 0 8px 9px 0; }
.reasons svg { width: 100%; height: 10px; }
.reasons b { text-align: right; }
.reasons p { grid-column: 1 / -1; }
.reasons p, .lineage .quiet { font-size: 12.5px; }
.lineage > ul > li { padding-bottom: 10px; }
.lineage summary { cursor: pointer; font-size: 12.5px; }
.lineage ul ul { margin-left: 6px; }
.lineage ul ul li { position: relative; padding: 4px 0 0 20px; border-left: 1px solid #aab3be; }
.lineage ul ul li:last-child { border-color: transparent; }
.lineage ul ul li::before { content: ''; position: absolute; top: 0; left: -1px; width: 15px; height: 15px; border: solid #aab3be; border-width: 0 0 1px 1px; }

form { display: flex; flex-wrap: wrap; gap: 10px; align-items: end; margin-bottom: 12px; }
label { display: grid; gap: 2px; color: var(--quiet); font-size: 12px; }
label:first-child { flex: 1 1 220px; }
input, select, #clear, #more { height: 32px; padding: 0 8px; border: 1px solid #b8c1cc; border-radius: 6px; background: white; font: inherit; font-size: 13px; }
input, select { color: var(--ink); }
select { max-width: 200px; }
#more { margin-top: 12px; }
table { width: 100%; min-width: 900px; border-collapse: collapse; font-size: 13px; }
th { color: var(--quiet); font-size: 12px; text-align: left; }
th, td { padding: 7px 12px 7px 0; border-bottom: 1px solid var(--line); vertical-align: baseline; }
.record { cursor: pointer; }
.record:hover, .detail { background: #f5f7f9; }
.record td:is(:nth-child(1), :nth-child(3), :nth-child(6), :nth-child(8)) { white-space: nowrap; }
.record td:is(:nth-child(4), :nth-child(5), :nth-child(7)) { min-width: 76px; max-width: 220px; }
.record td:last-child { width: 24%; }
.record button::before { content: '\\25B8'; display: inline-block; width: 14px; }
.record button[aria-expanded='true']::before { content: '\\25BE'; }
.detail td > div { display: grid; gap: 24px; grid-template-columns: repeat(auto-fit, minmax(340px, 1fr)); padding: 8px 14px; }
.checks li { display: grid; grid-template-columns: 62px 1fr; gap: 8px; align-items: baseline; margin-bottom: 5px; }
dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 3px 14px; align-content: start; align-items: baseline; }
dt { color: var(--quiet); }

@page { size: landscape; }
@media print {
  body { background: white; }
  main { padding: 0; }
  .lineage { max-height: none; }
  #clear, #more { display: none; }
  tr, li, #chart { break-inside: avoid; }
}
`;
