import {
  CellStyleModule,
  type ColDef,
  createGrid,
  EventApiModule,
  type GridApi,
  InfiniteRowModelModule,
  LocaleModule,
  RowApiModule,
  RowSelectionModule,
  RowStyleModule,
  TextEditorModule,
  TextFilterModule,
  TooltipModule,
  themeQuartz,
} from 'ag-grid-community';
import { widthOf } from '../../../base/text-width.ts';
import type { Translate } from '../../../messages/translate.ts';
import { nameOf } from '../../../notice/describe.ts';
import { itemOfColumn } from '../../../notice/lookup.ts';
import { SEPARATOR, TABLE_COLUMNS } from '../columns.ts';
import type { TablePage, TableQuery, TableRow } from '../worker/table.ts';
import { engine } from './engine.ts';

export interface GridHost {
  /** Adds the grid's own sorting and filters to the view's. */
  queryWith(own: Pick<TableQuery, 'contains' | 'sort'>): TableQuery;
  onRows(page: TablePage): void;
  onSelection(ids: number[]): void;
  onFocus(index: number): void;
  onOpen(index: number): void;
  onEdit(id: number, column: string, text: string): void;
}

const WIDTHS: Partial<Record<string, number>> = {
  t_adm_ref_id: 140,
  t_site_name: 170,
  'rx.t_site_name': 170,
  t_notice_type: 82,
  t_stn_cls: 84,
  t_ctry: 118,
};

/** In pixels: room for a text on three lines with no word broken, and for the arrow of a sorted column. */
const widthFor = (text: string): number => 36 + 7.5 * Math.max(widthOf(text) / 2.5, ...text.split(' ').map(widthOf));

const firstSide = ({ direction }: Translate) => (direction === 'rtl' ? 'right' : 'left');

function columnsOf(t: Translate): ColDef<TableRow>[] {
  const items = TABLE_COLUMNS.map((column, index): ColDef<TableRow> => {
    const item = itemOfColumn(column)!;
    const unit = item.value.kind === 'number' ? item.value.unit : item.value.kind === 'frequency' && 'MHz';
    const headerName =
      column === 'rx.t_site_name' ? t('section.RX_STATION') : nameOf(item, t) + (unit ? ` (${unit})` : '');
    return {
      colId: column,
      headerName,
      width: Math.max(WIDTHS[column] ?? 112, widthFor(headerName)),
      filter: 'agTextColumnFilter',
      filterParams: { filterOptions: ['contains'], maxNumConditions: 1, debounceMs: 200 },
      floatingFilter: true,
      suppressFloatingFilterButton: true,
      suppressHeaderFilterButton: true,
      // Antennas that differ are edited one by one, in the form.
      editable: ({ data }) => Boolean(data && (item.section === 'NOTICE' || !data.cells[index]!.includes(SEPARATOR))),
      valueGetter: ({ data }) => data?.cells[index],
      tooltipValueGetter: ({ data }) => data?.faults[index]?.message,
      cellClassRules: {
        error: ({ data }) => data?.faults[index]?.severity === 'error',
        warning: ({ data }) => data?.faults[index]?.severity === 'warning',
      },
    };
  });
  const states = ['error', 'warning', 'fine'] as const;
  return [
    {
      colId: 'ordinal',
      headerName: t('ui.number'),
      width: 70,
      pinned: firstSide(t),
      cellClass: 'link',
      valueGetter: ({ data }) => data?.ordinal,
    },
    {
      colId: 'state',
      headerName: t('column.status'),
      width: Math.max(...states.map((state) => widthFor(t(`ui.state-${state}`)))),
      pinned: firstSide(t),
      valueGetter: ({ data }) => data && t(`ui.state-${data.state}`),
      cellClassRules: Object.fromEntries(
        states.map((state) => [`state-${state}`, ({ data }) => data?.state === state]),
      ),
    },
    ...items,
  ];
}

/** The grid asks the worker for the rows in sight, so its size does not depend on the file's. */
export function createNoticeGrid(element: HTMLElement, t: Translate, host: GridHost): GridApi<TableRow> {
  const opens = (column: string) => column === 'ordinal' || column === 'state';
  /** The notice that each editor was opened on, in case other rows arrive before it is closed. */
  const edited = new Map<string, number>();
  return createGrid<TableRow>(
    element,
    {
      theme: themeQuartz.withParams({
        accentColor: 'var(--accent)',
        backgroundColor: 'var(--paper)',
        foregroundColor: 'var(--ink)',
        browserColorScheme: 'inherit',
        fontFamily: 'inherit',
        fontSize: 13,
        headerFontSize: 12,
        spacing: 5,
        rowHeight: 30,
        wrapperBorder: false,
        wrapperBorderRadius: 0,
        headerBackgroundColor: 'var(--wash)',
      }),
      enableRtl: t.direction === 'rtl',
      localeText: {
        ariaFilterInput: t('ui.filter'),
        ariaRowToggleSelection: t('ui.select-row'),
        ariaRowSelect: t('ui.select-row'),
        ariaRowDeselect: t('ui.select-row'),
        ariaColumnSelectAll: t('ui.select-row'),
        ariaSortableColumn: t('ui.sort'),
        ariaInputEditor: t('template.format'),
        noRowsToShow: t('ui.no-rows'),
        noMatchingRows: t('ui.no-rows'),
      },
      columnDefs: columnsOf(t),
      defaultColDef: {
        wrapHeaderText: true,
        suppressMovable: true,
        cellDataType: false,
        cellEditorSelector: ({ data, rowIndex, column }) => void edited.set(rowIndex + column.getColId(), data.id),
      },
      headerHeight: 50,
      floatingFiltersHeight: 34,
      rowModelType: 'infinite',
      maxBlocksInCache: 6,
      getRowId: ({ data }) => String(data.id),
      rowClassRules: { 'has-left': ({ data }) => data?.hasLeft === true },
      rowSelection: { mode: 'multiRow', headerCheckbox: false, isRowSelectable: ({ data }) => !data?.hasLeft },
      selectionColumnDef: { pinned: firstSide(t), width: 36 },
      readOnlyEdit: true,
      stopEditingWhenCellsLoseFocus: true,
      enableBrowserTooltips: true,
      // Tab leaves the grid, and the arrow keys move within it.
      tabToNextCell: ({ editing, nextCellPosition }) => (editing && nextCellPosition) || false,
      tabToNextHeader: () => false,
      datasource: {
        async getRows({ startRow, endRow, sortModel: [sort], filterModel, successCallback }) {
          const contains = Object.fromEntries(
            Object.entries<{ filter: string }>(filterModel).map(([column, { filter }]) => [column, filter]),
          );
          const page = await engine.rows(
            host.queryWith({ contains, sort: sort && { column: sort.colId, isDescending: sort.sort === 'desc' } }),
            startRow,
            endRow,
          );
          successCallback(page.rows, page.total);
          host.onRows(page);
        },
      },
      onSelectionChanged: ({ api }) => host.onSelection(api.getSelectedRows().map(({ id }) => id)),
      // Nothing out of sight may stay selected.
      onFilterChanged: ({ api }) => api.deselectAll(),
      onCellFocused: ({ api, rowIndex }) => {
        const index = rowIndex === null ? undefined : api.getDisplayedRowAtIndex(rowIndex)?.data?.index;
        if (index !== undefined) host.onFocus(index);
      },
      onCellEditRequest({ data, rowIndex, column, newValue, source }) {
        const id = source === 'cellClear' ? undefined : edited.get(rowIndex + column.getColId());
        host.onEdit(id ?? data.id, column.getColId(), newValue ?? '');
      },
      onCellClicked: ({ data, column }) => data && opens(column.getColId()) && host.onOpen(data.index),
      onCellKeyDown: (event) =>
        'column' in event &&
        event.data &&
        (event.event as KeyboardEvent).key === 'Enter' &&
        opens(event.column.getColId()) &&
        host.onOpen(event.data.index),
    },
    {
      modules: [
        InfiniteRowModelModule,
        RowApiModule,
        RowSelectionModule,
        RowStyleModule,
        TextEditorModule,
        TextFilterModule,
        CellStyleModule,
        TooltipModule,
        LocaleModule,
        EventApiModule,
      ],
    },
  );
}
