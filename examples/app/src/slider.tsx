import $ from 'jquery';
import 'ion-rangeslider';
import 'ion-rangeslider/css/ion.rangeSlider.css';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  min: number;
  max: number;
  first: number;
  onChange(value: number): void;
}

/** A jQuery plugin as a component. The plugin owns all that is inside the `div`. */
export function Slider({ min, max, first, onChange }: Props) {
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    $('<input>')
      .appendTo(box.current!)
      .ionRangeSlider({ skin: 'round', min, max, from: first, onChange: ({ from }) => onChange(from) });
  }, []);

  return <div ref={box} />;
}
