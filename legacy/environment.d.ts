/// <reference types="angular-route" />

declare module '*.css';
