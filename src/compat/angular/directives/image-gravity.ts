import type { IScope } from 'angular';
import { type Directive, REPLACING } from './directive.js';

interface GravityScope extends IScope {
  center?: { left: number; top: number } | null;
  disableFocalPoint?: boolean;
  onImageLoaded(locals: object): void;
  onValueChanged(locals: { left: number; top: number }): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How far a key moves the point, as a share of the image. */
const STEP = 0.02;
const PRIMARY_BUTTON = 1;

const clamp = (share: number): number => Math.min(1, Math.max(0, share));

/**
 * An image with a focal point, which a click, a drag or the arrow keys move. Imitates Umbraco 13's
 * `umbimagegravity.directive.js`.
 */
export const imageGravity: Directive<'umb-image-gravity'> = () => ({
  ...REPLACING,
  scope: { center: '<', disableFocalPoint: '<', onImageLoaded: '&', onValueChanged: '&', src: '<' },
  template: `<div class="umb-cropper-gravity"><div class="gravity-container"><div class="viewport">
    <img ng-src="{{src}}" alt="" draggable="false">
    <button type="button" class="overlay" ng-hide="disableFocalPoint || !src" aria-label="Focal point"
      ng-style="{ left: (center ? center.left : 0.5) * 100 + '%', top: (center ? center.top : 0.5) * 100 + '%' }"></button>
  </div></div></div>`,
  link(scope: GravityScope, element) {
    const image = element[0]!.querySelector('img')!;
    const viewport = image.parentElement!;
    function moveTo(left: number, top: number): void {
      if (!scope.disableFocalPoint)
        scope.$apply(() => scope.onValueChanged({ left: clamp(left), top: clamp(top) }));
    }
    function follow({ buttons, clientX, clientY }: PointerEvent): void {
      const { left, top, width, height } = image.getBoundingClientRect();
      if (buttons === PRIMARY_BUTTON) moveTo((clientX - left) / width, (clientY - top) / height);
    }
    viewport.addEventListener('pointerdown', follow);
    viewport.addEventListener('pointermove', follow);
    viewport.addEventListener('keydown', (event) => {
      const direction = ARROWS[event.key];
      if (!direction) return;
      const [across, down] = direction;
      event.preventDefault();
      const { left, top } = scope.center ?? { left: 0.5, top: 0.5 };
      moveTo(left + across * STEP, top + down * STEP);
    });
    image.addEventListener('load', () => {
      const locals = { isCroppable: !/\.svg(\?|$)/i.test(image.src), hasDimensions: image.naturalWidth > 0 };
      scope.$apply(() => scope.onImageLoaded(locals));
    });
  },
});
