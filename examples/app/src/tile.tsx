import classes from './tile.module.css';

export function Tile({ icon, label, value }: { icon: string; label: string; value: string }) {
  return (
    <div class="col-sm">
      <div class="card card-body text-center">
        <i class={`fa-solid ${icon} ${classes.icon}`} aria-hidden="true" />
        <output class="fs-3 fw-semibold" aria-label={label}>
          {value}
        </output>
        <span class="text-secondary">{label}</span>
      </div>
    </div>
  );
}
